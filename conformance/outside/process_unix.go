//go:build unix

package outside

import (
	"os"
	"os/exec"
	"syscall"
)

func startInOwnGroup(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} }

// killGroup ends a process and all that it started. That none is left is no error.
func killGroup(process *os.Process) { _ = syscall.Kill(-process.Pid, syscall.SIGKILL) }

// killLeftovers ends whatever a process that has exited left running.
func killLeftovers(process *os.Process) { killGroup(process) }

// fatalSignal names the signal that ended a process, or gives "".
func fatalSignal(state *os.ProcessState) string {
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return status.Signal().String()
	}
	return ""
}
