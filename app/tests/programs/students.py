"""Functions as students write them. Each name that does not begin with "right" has a fault."""


def _borders(p, fall=lambda pi, k: pi[k - 1], once=False):
    pi, k = [0] * len(p), 0
    for q in range(1, len(p)):
        while k > 0 and p[k] != p[q]:
            k = fall(pi, k)
            if once:
                break
        k += p[k] == p[q]
        pi[q] = k
    return pi


def _kmp(t, p, pi, fall=lambda pi, q: pi[q - 1]):
    q = 0
    for i, c in enumerate(t):
        while q > 0 and p[q] != c:
            q = fall(pi, q)
        q += p[q] == c
        if q == len(p):
            yield i + 1 - q
            q = pi[q - 1]


def _rolling(t, p, d=256, q=101, mod=lambda x, q: x % q, out=0, compares=True, value=ord):
    m, h, wanted, window = len(p), pow(d, len(p) - 1, q), 0, 0
    for a, b in zip(p, t):
        wanted, window = (d * wanted + ord(a)) % q, (d * window + ord(b)) % q
    for s in range(len(t) - m + 1):
        if window == wanted and (not compares or t[s:s + m] == p):
            yield s
        if s + m < len(t):
            window = mod(d * (window - value(t[s + out]) * h) + value(t[s + m]), q)


def _jumps(t, p, move, first=0):
    found, s = set(), 0
    while s + len(p) <= len(t):
        j = len(p) - 1
        while j >= first and p[j] == t[s + j]:
            j -= 1
        if j < first:
            found.add(s)
        s += move(s, j if j >= first else -1)
    return sorted(found)


def _z(t, p, separator="\n", start=min):
    s = p + separator + t
    z, left, right = [0] * len(s), 0, 0
    for i in range(1, len(s)):
        k = start(z[i - left], right - i) if i < right else 0
        while i + k < len(s) and s[k] == s[i + k]:
            k += 1
        z[i] = k
        if i + k > right:
            left, right = i, i + k
    return [i for i, k in enumerate(z[len(p + separator):]) if k == len(p)]


def right_places(t, p):
    return list(_kmp(t, p, _borders(p)))


def right_printed(pat, txt):
    for s in _rolling(txt, pat):
        print("Pattern found at index", s)


def right_from_one(t, p):
    return (s + 1 for s in _z(t, p))


def right_count(t, p):
    return len(_z(t, p))


def right_count_and_places(t, p):
    return len(_z(t, p)), _z(t, p)


def right_found(t, p):
    return p in t


def right_table(p):
    return _borders(p)


def right_next(p):
    return [-1] + _borders(p)[:-1]


def right_last_places(p):
    return {c: j for j, c in enumerate(p)}


class Solution:
    def right_first(self, haystack, needle):
        return haystack.find(needle)

    def kmp_table_if_first(self, haystack, needle):
        return next(_kmp(haystack, needle, _borders(needle, once=True)), -1)


def misses_start(t, p):
    return [s for s in range(1, len(t)) if t.startswith(p, s)]


def misses_end(t, p):
    return [s for s in range(len(t) - len(p)) if t.startswith(p, s)]


def one_symbol(t, p):
    return [s for s in range(len(t) - len(p) + 1) if t[s + 1] == p[1] and t.startswith(p, s)]


def as_long_as_the_text(t, p):
    return right_places(t, p) if len(p) < len(t) else []


def longer_than_the_text(t, p):
    return right_places(t, p) if t[len(p) - 1] else []


def no_overlap(t, p):
    return t.count(p)


def kmp_table_if(p):
    return _borders(p, once=True)


def kmp_table_restart(t, p):
    return _kmp(t, p, _borders(p, lambda pi, k: 0))


def kmp_by_one(t, p):
    return _kmp(t, p, _borders(p), lambda pi, q: q - 1)


def kmp_minus_one(t, p):
    table, j = [-1] + _borders(p), 0
    for i, c in enumerate(t):
        while j > 0 and p[j] != c:
            j = table[j]
        j += 1
        if j == len(p):
            yield i + 1 - j
            j = table[j]


def kmp_table_from_text(t, p):
    return _kmp(t, p, _borders(t + p))


def kmp_reads_again(t, p):
    return [s for s in range(len(t) - len(p) + 1) if all(t[s + j] == c for j, c in enumerate(p))]


def rk_negative(t, p):
    return _rolling(t, p, mod=lambda x, q: -(-x % q) if x < 0 else x % q)


def rk_overflow(t, p):
    return _rolling(t, p, q=10**9 + 7, mod=lambda x, q: ((x + 2**31) % 2**32 - 2**31) % q)


def rk_small_radix(t, p):
    return _rolling(t, p, d=10, q=10**9 + 7, compares=False)


def rk_wrong_symbol(t, p):
    return _rolling(t, p, out=1)


def rk_signed_bytes(t, p):
    return _rolling(t, p, value=lambda c: (ord(c) + 128) % 256 - 128)


def rk_afresh(t, p):
    wanted = sum(map(ord, p))
    windows = (t[s:s + len(p)] for s in range(len(t) - len(p) + 1))
    return [s for s, one in enumerate(windows) if sum(map(ord, one)) == wanted and one == p]


def bm_backwards(t, p):
    return _jumps(t, p, lambda s, j: 1 if j < 0 else j - p.rfind(t[s + j]))


def bm_one_end(t, p):
    return _jumps(t, p, lambda s, j: 1, first=1)


def bm_good_suffix(t, p):
    return _jumps(t, p, lambda s, j: len(p) if j < 0 else 1)


def horspool_zero_move(t, p):
    return _jumps(t, p, lambda s, j: len(p) - 1 - p.rfind(t[s + len(p) - 1]))


def horspool_no_default(t, p):
    moves = {c: len(p) - 1 - j for j, c in enumerate(p[:-1])}
    return _jumps(t, p, lambda s, j: moves[t[s + len(p) - 1]] if j >= 0 else 1)


def z_no_separator(t, p):
    return _z(t, p, "")


def z_letter_separator(t, p):
    return _z(t, p, "x")


def z_no_bound(t, p):
    return _z(t, p, start=lambda mirror, rest: mirror)


def z_no_box(t, p):
    return _z(t, p, start=lambda mirror, rest: 0)
