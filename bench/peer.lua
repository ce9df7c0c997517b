-- The three workloads for Lua 5.4: lua5.4 peer.lua loop|fib|sieve N

local function loop(n)
  local i, s = 0, 0
  while i < n do
    s = s + i
    i = i + 1
  end
  return s
end

local function fib(k)
  if k < 2 then return k else return fib(k - 1) + fib(k - 2) end
end

local function sieve(n)
  local crossed = {}
  for i = 1, 1000000 do crossed[i] = false end
  local count, i = 0, 2
  while i < n do
    if not crossed[i] then
      count = count + 1
      local j = i * i
      while j < n do
        crossed[j] = true
        j = j + i
      end
    end
    i = i + 1
  end
  return count
end

print(({loop = loop, fib = fib, sieve = sieve})[arg[1]](math.tointeger(arg[2])))
