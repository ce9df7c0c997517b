package main

import (
	"fmt"
	"os"
	"os/exec"
)

var workloads = []struct{ name, n, result string }{
	{"loop", "20000000", "199999990000000"}, // n(n − 1) / 2
	{"fib", "32", "2178309"},
	{"sieve", "1000000", "78498"},
}

// speed runs the workloads under CPython, Lua and each semantics.
func (b *bench) speed() error {
	names := []string{"CPython"}
	peers := [][]string{{"python3", "bench/peer.py"}}
	if _, err := exec.LookPath("lua5.4"); err == nil {
		names, peers = append(names, "Lua 5.4"), append(peers, []string{"lua5.4", "bench/peer.lua"})
	} else {
		fmt.Fprintln(os.Stderr, "bench: lua5.4 is not installed, so it is left out")
	}
	header := []string{"time, and speed as a multiple of CPython's"}
	var rows [][]string
	for _, name := range append(names, b.semantics...) {
		rows = append(rows, []string{name})
	}

	for _, w := range workloads {
		var jobs []job
		for _, peer := range peers {
			jobs = append(jobs, job{append(peer, w.name, w.n), w.result})
		}
		for _, semantics := range b.semantics {
			jobs = append(jobs, job{b.running(semantics, "bench/"+w.name+".imp", "--set", "n="+w.n), w.result})
		}
		times, err := b.best(jobs...)
		if err != nil {
			return err
		}
		header = append(header, w.name+", n="+w.n)
		for i, time := range times {
			rows[i] = append(rows[i], fmt.Sprintf("%.3f s, %.2f×", time.Seconds(), times[0].Seconds()/time.Seconds()))
		}
	}

	printHeader(header...)
	for _, row := range rows {
		printRow(row...)
	}
	return nil
}

// start times a one-line program under all five, from start to exit.
func (b *bench) start() error {
	times, err := b.best(job{[]string{b.semlab, "run", "-e", "x := 6; write x * 7"}, "42"})
	if err == nil {
		fmt.Printf("A one-line program takes %.1f ms.\n", times[0].Seconds()*1000)
	}
	return err
}
