-- Drives the server from a headless Neovim, in the order in which an author would. `run`, beside this file, starts it.
local root, folder = vim.env.ROOT, vim.fn.tempname()
vim.fn.mkdir(folder)
vim.o.hidden = true
local failures = 0

local function check(what, expected, found)
  local ok = vim.deep_equal(expected, found)
  failures = failures + (ok and 0 or 1)
  io.stdout:write((ok and "ok      " or "FAILED  ") .. what .. (ok and "" or ": " .. vim.inspect(found)) .. "\n")
end

local function write(name, lines)
  vim.fn.writefile(lines, folder .. "/" .. name)
  return folder .. "/" .. name
end

local function start(options)
  local id = vim.lsp.start_client({ cmd = vim.list_extend({ vim.env.SYMANTICS, "lsp" }, options), root_dir = folder })
  assert(vim.wait(120000, function() return vim.lsp.get_client_by_id(id).initialized end), "the server did not start")
  return id
end

local function open(file, client)
  vim.cmd("edit " .. vim.fn.fnameescape(file))
  vim.lsp.buf_attach_client(0, client)
  return vim.api.nvim_get_current_buf()
end

--- Replaces the buffer's text, and puts the cursor at the bar in its last line, or at its end.
local function type_in(...)
  local lines = { ... }
  local column = (lines[#lines]:find("¦", 1, true) or #lines[#lines] + 1) - 1
  lines[#lines] = lines[#lines]:gsub("¦", "")
  vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
  vim.o.virtualedit = "onemore"
  vim.api.nvim_win_set_cursor(0, { #lines, column })
end

local function ask(method, more)
  local parameters = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, 60000))
  return answer.result
end

--- Requires that these stretches of a buffer come to be marked.
local function marks(what, buffer, expected)
  local function marked()
    return vim.tbl_map(function(each)
      return vim.api.nvim_buf_get_lines(buffer, each.lnum, each.lnum + 1, true)[1]:sub(each.col + 1, each.end_col)
    end, vim.diagnostic.get(buffer))
  end
  vim.wait(30000, function() return vim.deep_equal(expected, marked()) end)
  check(what, expected, marked())
end

local function offered(count)
  return vim.list_slice(vim.tbl_map(function(item) return item.label end, ask("completion")), 1, count)
end

local function hovered()
  return vim.split(ask("hover").contents.value, "\n")
end

local function text()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

local function formatted()
  local edits = ask("formatting", { options = { tabSize = 2, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  return text()
end

local function cel()
  local library = write("shared.cel", { "// Whether someone may buy.", "adult(person) = person.age >= 18" })
  local client = start({ "--language", "cel", "--input", write("input.json", { '{"user": {}}' }), "--library", library })
  local rule = open(write("rule.cel", { "'😀' == usr.name" }), client)
  marks("CEL: a problem after an emoji", rule, { "usr" })
  type_in("user.name.starts")
  check("CEL: a member", { "startsWith" }, offered(1))
  type_in("['😀'].all(r,size(¦r)>1)")
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "role" }), "utf-16")
  check("CEL: renaming, then formatting", { "['😀'].all(role, size(role) > 1)" }, formatted())
  type_in("¦adult(user)")
  marks("CEL: the problem is gone", rule, {})
  check("CEL: a definition's comment", { "adult(person): Bool", "", "Whether someone may buy." }, hovered())
  check("CEL: tokens", 10, #ask("semanticTokens/full").data)
  vim.lsp.util.jump_to_location(ask("definition")[1], "utf-16")
  check("CEL: going to a definition", { "shared.cel", 2 }, { vim.fn.expand("%:t"), vim.fn.line(".") })
  vim.lsp.buf_attach_client(0, client)
  type_in("grown(person) = person.age >= 18")
  marks("CEL: an unsaved library reaches the rule", rule, { "adult" })
end

local function pricing()
  local client = start({ "--language", "com.example.weekend.Weekend", "--class-path", vim.env.PRICING })
  local rule = open(root .. "/examples/pricing-rules/rules/spring.cel", client)
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "  + order.totl" })
  marks("pricing: a misspelt field", rule, { "order.totl" })
  type_in("order.lines.exists(l, l.qu")
  check("pricing: a field of a variable", { "quantity" }, offered(1))
  type_in('order.lines.exists(l, l.category == "T')
  check("pricing: an enum's constant", { "TEA" }, offered(1))
  type_in("order.¦total > 1")
  check("pricing: a field's type", "Order.total: BigDecimal", hovered()[1])
  type_in("math.round(order.total, ")
  check("pricing: a signature's argument", 1, ask("signatureHelp").activeParameter)
end

local function formulas()
  local client = start({ "--language", "com.example.formulas.Formulas", "--class-path", vim.env.FORMULAS })
  local rule = open(write("sheet.formula", { "SUN(A1:B3) + 1" }), client)
  marks("formulas: an unknown function", rule, { "SUN" })
  type_in("IF(A1 > 1, su")
  check("formulas: a function, in any case", { "SUM" }, offered(1))
  check("formulas: a signature's argument", 1, ask("signatureHelp").activeParameter)
  type_in("¦sum(A1:B3)*10%")
  check("formulas: a function's signature", "SUM(ranges: Range...): Double", hovered()[1])
  check("formulas: formatting", { "sum(A1:B3) * 10%" }, formatted())
end

for _, try in ipairs({ cel, pricing, formulas }) do
  local ok, failure = pcall(try)
  if not ok then
    check("an error", nil, failure)
  end
end
vim.cmd(failures == 0 and "qall!" or "cquit!")
