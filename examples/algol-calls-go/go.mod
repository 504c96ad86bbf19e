module algol

go 1.21

// alg2go wrote this file, and replaces it only while it is unedited: 51b2269f8e8eb2d2
