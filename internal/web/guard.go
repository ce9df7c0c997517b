package web

// Any page that the user visits can make the browser call this server. It then
// names itself in Origin or, if it has pointed its own name at this machine
// (DNS rebinding), in Host. So both must be ours.

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"time"
)

// With Trusted Types and no policy, the browser refuses to make markup of any string.
const contentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

func setSecurityHeaders(header http.Header) {
	header.Set("Content-Security-Policy", contentSecurityPolicy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("Referrer-Policy", "same-origin")
	header.Set("Cache-Control", "no-store") // the next binary on this port may have another page
}

func (s *Server) checkCaller(r *http.Request) error {
	if !s.isOwnHost(r) {
		return errors.New("semlab does not answer to this host name; open the address that semlab serve printed")
	}
	for _, origin := range r.Header.Values("Origin") {
		if !strings.EqualFold(origin, "http://"+r.Host) {
			return errors.New("semlab does not answer pages from another origin")
		}
	}
	return nil
}

// isOwnHost ignores the port, which a tunnel or a container may have changed.
func (s *Server) isOwnHost(r *http.Request) bool {
	name := (&url.URL{Host: r.Host}).Hostname()
	if strings.EqualFold(name, "localhost") || name != "" && strings.EqualFold(name, s.hostName) {
		return true
	}
	address, err := netip.ParseAddr(name)
	if err != nil {
		return false
	}
	local, _ := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
	return address.IsLoopback() || address == local.AddrPort().Addr().Unmap()
}

// inTurn calls run once there is room for it, with a context that ends when the
// time is up or the client leaves.
func (s *Server) inTurn(client context.Context, run func(context.Context)) *problem {
	if !s.takeTurn(client) {
		return &problem{
			status:  http.StatusServiceUnavailable,
			Message: fmt.Sprintf("the server is busy with %d other runs; try again in a moment", maxRunning),
		}
	}
	defer func() { <-s.running }()
	ctx, cancel := context.WithTimeout(client, s.runTime)
	defer cancel()
	run(ctx)
	return nil
}

func (s *Server) takeTurn(client context.Context) bool {
	// A select picks at random, and a free turn must win over a wait that is up.
	select {
	case s.running <- struct{}{}:
		return true
	default:
	}
	select {
	case s.running <- struct{}{}:
		return true
	case <-time.After(s.waitTime):
	case <-client.Done():
	}
	return false
}
