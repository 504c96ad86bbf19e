// Package goform holds the passes that all forms need to fit the IR to Go's rules.
// None changes what a program means.
package goform
