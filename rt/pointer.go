package rt

// Follow checks a pointer of Pascal or C before it is used.
func Follow[T Scalar](pointer *T) *T {
	if pointer == nil {
		Raise(CodeArgument, "the pointer points at nothing")
	}
	return pointer
}
