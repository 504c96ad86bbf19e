//go:build !linux

package main

func memoryCap() (bytes uint64, capped bool) { return 0, false }
