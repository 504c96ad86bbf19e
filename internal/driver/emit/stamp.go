package emit

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"slices"
)

// Each file that alg2go writes ends in a stamp with the checksum of the rest. So a file tells by itself
// whether it is generated and whether it has been edited since, even if it has been moved or copied.

const stampStart = "\n// alg2go wrote this file, and replaces it only while it is unedited: "

func stamped(text []byte) []byte {
	sum := sha256.Sum256(text)
	return fmt.Appendf(slices.Clip(text), "%s%x\n", stampStart, sum[:8])
}

// An owner says whose a file is.
type owner uint8

const (
	absent owner = iota
	generated
	edited
	foreign
)

func ownerOfText(text []byte) owner {
	text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")) // Version control may have changed the line ends.
	switch i := bytes.LastIndex(text, []byte(stampStart)); {
	case i < 0:
		return foreign
	case bytes.Equal(text, stamped(text[:i])):
		return generated
	}
	return edited
}

// inspect reads a file, if it is a regular one, and says whose it is.
func inspect(path string) ([]byte, owner, error) {
	info, err := os.Lstat(path)
	if err != nil {
		return nil, absent, nil //nolint:nilerr // If the path cannot be reached, writing to it will say why.
	}
	if !info.Mode().IsRegular() {
		return nil, foreign, nil
	}
	text, err := os.ReadFile(path)
	return text, ownerOfText(text), err
}
