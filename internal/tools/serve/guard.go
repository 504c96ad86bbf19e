package serve

import (
	"crypto/subtle"
	_ "embed"
	"net/http"
	"net/url"
	"strings"
)

// CodeMirror writes its own style sheet, so styles may be inline. Scripts may not.
const contentPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// restartedPage is for a browser that comes with an old URL.
//
//go:embed web/restarted.html
var restartedPage []byte

// guard passes on the requests of the server's own page, without the token that starts their path.
// The token keeps out other users of the machine, the check of Origin other sites in the browser,
// and the check of Host a site that has pointed its name at the loopback address.
func (s *Server) guard(next http.Handler) http.Handler {
	next = http.StripPrefix("/"+s.token, next)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", contentPolicy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")

		token, _, hasSlash := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
		hasToken := subtle.ConstantTimeCompare([]byte(token), []byte(s.token)) == 1
		switch origin := r.Header.Get("Origin"); {
		case !s.isOwnHost(r.Host):
			http.Error(w, "Refused: this server answers only to 127.0.0.1 and localhost, on its own port.", http.StatusForbidden)
		case origin != "" && origin != "http://"+r.Host:
			http.Error(w, "Refused: the request comes from another site.", http.StatusForbidden)
		case !hasToken && strings.Contains(r.Header.Get("Accept"), "text/html"):
			header.Set("Content-Type", "text/html; charset=utf-8")
			w.WriteHeader(http.StatusForbidden)
			_, _ = w.Write(restartedPage)
		case !hasToken:
			http.Error(w, "Refused: the token is missing or wrong. Open the whole URL that alg2go serve printed.", http.StatusForbidden)
		case !hasSlash:
			http.Redirect(w, r, "/"+s.token+"/", http.StatusFound)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

func (s *Server) isOwnHost(host string) bool {
	asked, own := url.URL{Host: host}, url.URL{Host: s.listener.Addr().String()}
	samePort := asked.Port() == own.Port() || asked.Port() == "" && own.Port() == "80"
	return samePort && (asked.Hostname() == own.Hostname() || asked.Hostname() == "localhost")
}
