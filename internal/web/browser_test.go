package web

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// patience is how long a test waits for anything. It is met only when a test fails.
const patience = 2 * time.Minute

// A browser is a real Chromium with one tab, and a server for it to visit.
type browser struct {
	t       *testing.T
	tab     context.Context
	address string
}

func findChromium(t *testing.T) string {
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	const missing = "this test drives a browser, and neither chromium nor google-chrome is on the PATH"
	if os.Getenv("SEMLAB_REQUIRE_TOOLS") == "1" {
		t.Fatal(missing)
	}
	t.Skip(missing)
	return ""
}

// startBrowser fails the test if the page throws, or breaks its own security policy.
func startBrowser(t *testing.T, s *Server) *browser {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(findChromium(t)),
		chromedp.WindowSize(1400, 1000),
		chromedp.WSURLReadTimeout(patience),
		chromedp.DisableGPU,
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium's sandbox refuses root
		// The browser can reach nothing but the test's server.
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("disable-component-update", true),
	)
	server := httptest.NewServer(s)
	t.Cleanup(server.Close)
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stopAllocator)
	tab, closeTab := chromedp.NewContext(allocator)
	t.Cleanup(closeTab)
	if err := chromedp.Do(tab); err != nil {
		t.Fatal("cannot start Chromium: ", err)
	}

	listening, stopListening := context.WithCancel(tab)
	messages, done := chromedp.Console(listening), make(chan struct{})
	go func() {
		defer close(done)
		for message, err := range messages {
			// The log of the network has the statuses of refused requests, which tests make on purpose.
			if err == nil && message.Source != "network" && (message.IsException() || message.Type == "error") {
				t.Errorf("the page's console: %s", message)
			}
		}
	}()
	t.Cleanup(func() { stopListening(); <-done })
	return &browser{t, tab, server.URL}
}

func perform[T any](b *browser, action chromedp.Action[T]) T {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.tab, 2*patience)
	defer cancel()
	result, err := chromedp.Run(ctx, action)
	if err != nil {
		b.t.Fatal(err)
	}
	return result
}

// open loads an address afresh, as if it had been sent by someone else, and waits for its verdict.
func (b *browser) open(address string) {
	b.t.Helper()
	perform(b, chromedp.Navigate("about:blank"))
	perform(b, chromedp.Navigate(address))
	b.expect(`$("#verdict").textContent !== ""`, "true")
}

// expect waits until a JavaScript expression, in which $ and $$ find elements, prints as want.
func (b *browser) expect(expression, want string) {
	b.t.Helper()
	wanted, _ := json.Marshal(want)
	script := fmt.Sprintf(`new Promise((resolve) => {
		const $ = (selector) => document.querySelector(selector), $$ = (selector) => [...document.querySelectorAll(selector)];
		const deadline = Date.now() + %d;
		(function look() {
			let got;
			try { got = String(%s) } catch (error) { got = String(error) }
			if (got === %s || Date.now() > deadline) resolve(got); else setTimeout(look, 10);
		})();
	})`, patience.Milliseconds(), expression, wanted)
	if got := perform(b, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise)); got != want {
		b.t.Fatalf("%s\ngot  %q\nwant %q", expression, got, want)
	}
}

// expectText waits until the elements that match have, together, this text.
func (b *browser) expectText(selector, want string) {
	b.t.Helper()
	b.expect(fmt.Sprintf(`$$(%q).map((each) => each.textContent).join("")`, selector), want)
}

// expectRow waits until a row of the outcomes, from 1, reads as want.
func (b *browser) expectRow(row int, want string) {
	b.t.Helper()
	b.expect(fmt.Sprintf(`[...$("#outcomes table").rows[%d].cells].map((cell) => cell.textContent).join(" | ")`, row), want)
}

func (b *browser) press(keys string, modifiers ...chromedp.Modifier) {
	b.t.Helper()
	perform(b, chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

func (b *browser) focus(selector string) {
	b.t.Helper()
	b.expect(fmt.Sprintf(`($(%[1]q).focus(), document.activeElement === $(%[1]q))`, selector), "true")
}

// activate presses a button by keyboard, which does not depend on where the button is just now.
func (b *browser) activate(selector string) {
	b.t.Helper()
	b.focus(selector)
	b.press(" ")
}

// retype types over all that a field holds.
func (b *browser) retype(selector, text string) {
	b.t.Helper()
	b.focus(selector)
	perform(b, chromedp.Evaluate[chromedp.Void](`document.activeElement.select()`))
	b.press(text)
}
