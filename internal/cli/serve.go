package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"strconv"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/semlab/semlab/internal/web"
)

const (
	loopback    = "127.0.0.1"
	defaultAddr = loopback + ":5055"
)

func (a *app) serveCommand() *cobra.Command {
	var addr string
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Open the workbench in a browser",
		Long: `Serve the workbench: a page on which to edit a program, see its five outcomes
side by side, step through a run and find the choices that matter. It prints
the address to open, and runs until Ctrl-C. The page needs no network.`,
		Example: `  semlab serve
  semlab serve --addr :0    # any free port`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return a.serve(cmd.Context(), addr) },
	}
	cmd.Flags().StringVar(&addr, "addr", defaultAddr, "listen on `HOST:PORT`; with no host, on this machine alone; with port 0, on any free port")
	return cmd
}

func (a *app) serve(ctx context.Context, addr string) error {
	host, port, err := net.SplitHostPort(addr)
	if _, badPort := strconv.ParseUint(port, 10, 16); err != nil || badPort != nil {
		return fmt.Errorf("--addr takes HOST:PORT with a port from 0 to 65535, as in %s, not %q", defaultAddr, addr)
	}
	// To Go no host means every interface, which nobody should get by leaving something out.
	host = cmp.Or(host, loopback)
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort(host, port))
	if err != nil {
		return listenError(host, port, err)
	}

	listening := *listener.Addr().(*net.TCPAddr)
	if !listening.IP.IsLoopback() {
		a.warn("listening on %s: whoever can reach this machine can run programs on it, with no password", &listening)
	}
	if listening.IP.IsUnspecified() {
		listening.IP = net.ParseIP(loopback) // browsers do not open 0.0.0.0
	}
	fmt.Fprintf(a.stdout, "http://%s/\n", &listening)
	a.note("open this address in a browser; Ctrl-C stops the server")
	return web.NewServer(a.semantics, host).Serve(ctx, listener)
}

func listenError(host, port string, err error) error {
	const addressInUseOnWindows = syscall.Errno(10048)
	if errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, addressInUseOnWindows) {
		return fmt.Errorf("port %s is taken on %s, perhaps by another semlab serve; use --addr %s for any free port", port, host, net.JoinHostPort(host, "0"))
	}
	if failure, ok := errors.AsType[*net.OpError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot listen on %s: %w", net.JoinHostPort(host, port), err)
}
