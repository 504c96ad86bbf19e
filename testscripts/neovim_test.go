package testscripts

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// editingSession does what a user does, through Neovim's own client, and notes what the editor then shows.
// The editor counts columns in bytes, so each text that is cut from the buffer has passed through both
// sides' count of UTF-16 units. It keeps to what Neovim 0.7, which Debian 12 has, shares with later versions.
const editingSession = `
local seen = {}
local function note(text) table.insert(seen, text) end
local function await(what, condition) assert(vim.wait(120000, condition, 5), what .. " did not come") end
local function find(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(text, "c") > 0, text .. " is not there")
end
local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 120000)))
  return reply.result, reply.error or reply.err
end
local function shown()
  local d = vim.diagnostic.get(0)[1]
  return d and d.code .. " at " .. vim.api.nvim_buf_get_text(0, d.lnum, d.col, d.end_lnum, d.end_col, {})[1] or "none"
end
local function expect(diagnostic)
  await(diagnostic, function() return shown() == diagnostic end)
  note(diagnostic)
end

local ok, problem = pcall(function()
  local status
  local id = (vim.lsp.start or vim.lsp.start_client)({
    name = "alg2go", cmd = { "alg2go", "lsp", "--lib", "lib.alg" }, root_dir = vim.fn.getcwd(),
    on_exit = function(code) status = code end,
  })
  vim.lsp.buf_attach_client(0, id)
  expect("undeclared at größer")

  find("größer")
  local at = vim.lsp.util.make_position_params(0, "utf-16").position
  local actions = ask("codeAction", { range = { start = at, ["end"] = at }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  expect("none")

  find("twice")
  local place = vim.lsp.util.locations_to_items(ask("definition"), "utf-16")[1]
  note(vim.fn.fnamemodify(place.filename, ":t") .. ": " .. place.text:sub(place.col))

  find("bump(größe")
  note(ask("hover").contents.value:match("größe := größe %+ 1"))

  find("größe :=")
  note(select(2, ask("rename", { newName = "twice" })).message)
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "𝑛" }), "utf-16")
  note(vim.fn.getline(3))

  -- Typing makes a stream of changes.
  find("bump(𝑛")
  vim.cmd("normal! i" .. string.rep("𝑛 := 𝑛 × 2; ", 150) .. "𝑛 := t̲r̲u̲e̲; ")
  expect("wrong-type at t̲r̲u̲e̲")
  vim.api.nvim_buf_set_lines(0, 2, 2, false, vim.fn["repeat"]({ "  𝑛 := 𝑛 ÷ 2;" }, 10000))
  vim.cmd("%s/t̲r̲u̲e̲/é/")
  expect("undeclared at é")

  local client = vim.lsp.get_client_by_id(id)
  client.stop(vim.fn.has("nvim-0.11") == 1 and client or nil)
  await("the exit", function() return status end)
  note("exit " .. status)
end)
if not ok then note(problem .. "; the editor shows: " .. shown()) end
vim.fn.writefile(seen, "seen")
vim.cmd("quitall!")
`

func TestNeovim(t *testing.T) {
	t.Parallel()
	nvim, err := exec.LookPath("nvim")
	if err != nil && os.Getenv("CI") == "" {
		t.Skip("Neovim is not installed")
	} else if err != nil {
		t.Fatal("Neovim is not installed")
	}
	dir := t.TempDir()
	for name, text := range map[string]string{
		"session.lua": editingSession,
		"lib.alg":     "comment 😀 é; real procedure twice(x); real x; twice := x + x;\n",
		"test.alg": "b̲e̲g̲i̲n̲ i̲n̲t̲e̲g̲e̲r̲ größe;\r\n  p̲r̲o̲c̲e̲d̲u̲r̲e̲ bump(x); i̲n̲t̲e̲g̲e̲r̲ x; x := x + 1;\r\n" +
			"  c̲o̲m̲m̲e̲n̲t̲ 😀; größe := 2 × twice(größer); bump(größe)\r\ne̲n̲d̲\r\n",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, nvim, "--headless", "--clean", "-n", "test.alg", "-c", "luafile session.lua", "-c", "cquit")
	cmd.Dir, cmd.Env = dir, append(os.Environ(), toolEnvironment(t)...)
	cmd.Env = append(cmd.Env, "XDG_CACHE_HOME="+dir, "XDG_STATE_HOME="+dir, "XDG_DATA_HOME="+dir)
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	want := strings.Join([]string{
		"undeclared at größer",
		"none",
		"lib.alg: twice(x); real x; twice := x + x;",
		"größe := größe + 1",
		"the twice on line 3 would no longer mean the library's procedure",
		"  c̲o̲m̲m̲e̲n̲t̲ 😀; 𝑛 := 2 × twice(𝑛); bump(𝑛)",
		"wrong-type at t̲r̲u̲e̲",
		"undeclared at é",
		"exit 0\n",
	}, "\n")
	if got := string(mustRead(t, filepath.Join(dir, "seen"))); got != want {
		t.Errorf("the editor showed:\n%s\nwant:\n%s", got, want)
	}
}
