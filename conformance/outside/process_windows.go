package outside

import (
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"syscall"
)

func startInOwnGroup(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: syscall.CREATE_NEW_PROCESS_GROUP}
}

// killGroup ends a process and all that it started. That none is left is no error.
func killGroup(process *os.Process) {
	_ = exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(process.Pid)).Run()
	_ = process.Kill()
}

// killLeftovers does nothing: Windows cannot find the children of a process that has exited.
func killLeftovers(*os.Process) {}

// fatalSignal names the exception that ended a process, or gives "".
func fatalSignal(state *os.ProcessState) string {
	const exceptions = 0xC0000000
	if code := uint32(state.ExitCode()); code>>28 == exceptions>>28 {
		return fmt.Sprintf("exception %#x", code)
	}
	return ""
}
