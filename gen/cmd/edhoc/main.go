// Command edhoc runs that one experiment.
package main

import "github.com/bindery-kex/bindery/internal/generate"

func main() { generate.Main("edhoc") }
