// Package rt is the runtime of the Go that alg2go writes: checked arithmetic, arrays with bounds,
// jumps out of procedures, tagged values and channels. It needs only the standard library.
//
// # What users call
//
// To call a generated package:
//   - [Var], [Const] and [Func] make the actual for a formal that is called by name.
//   - [Vector], [Matrix] and [Wrap] make an [Array] of a slice.
//   - A [Thunk] is the actual for an unspecified formal, and a [Proc] for a procedure whose calls disagree.
//     [IntegerValue], [RealValue], [BooleanValue], [StringValue], [Variable] and [ArrayValue] make a [Value];
//     [IntegerOf], [RealOf], [BooleanOf], [StringOf] and [Store] use one.
//   - An error is a [*Fault]. Its [FaultCode] and [FaultKind] are stable; its message is for people.
//
// To write a code procedure in Go: [Array.At], [Array.Elements] and the array's bounds, [Goto] and [Faultf].
//
// To run a program inside a process that has other work: a [Host], [NewHostedEnv] and [Env.Execute].
//
// # What only generated code calls
//
// Everything else serves the generated Go, alg2go's interpreter and the dialects' libraries in the
// subpackages. It stays compatible, but it trusts its caller. Outside [Env.Run], [Env.Execute] and
// [Env.Call] a fault is a bare panic: its value is small, so that the checks inline, and those three turn
// it into a Fault with the Algol line.
package rt
