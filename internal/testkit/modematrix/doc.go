// Package modematrix tests each passing mode with each kind of actual and each way to call, in both forms.
// The expected values come from a model of the table of modes in docs/language.md.
package modematrix
