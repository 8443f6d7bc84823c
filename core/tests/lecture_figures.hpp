// The figures that the lectures give for their examples.
#pragma once

#include "oracle.hpp"

namespace shiftscope::oracle {

struct LectureFigure {
  std::string id;
  Problem problem;
  Numbers shifts;
  Index comparisons = 0;
  Tables tables;
  Numbers d_q_h_p;
  Numbers windows;
  Numbers spurious;
};

// NOLINTNEXTLINE(readability-function-size): a table of data
inline std::vector<LectureFigure> lectureFigures() {
  return {
      {"naive-acaabc", {"naive", U"acaabc", U"aab", {}}, {2}, 8, {}},
      {"naive-valid-shift", {"naive", U"abcabaabcbac", U"abaa", {}}, {3}, 17, {}},
      {"naive-rain",
       {"naive", U"the rain in spain stays mainly on the plain", U"n th", {}},
       {32},
       50,
       {}},
      {"naive-pokus",
       {"naive", U"pokus pohled pohoda podpora", U"po", {}},
       {0, 6, 13, 20, 23},
       31,
       {}},
      {"naive-worst", {"naive", U"aaaaaaaaaaaaaaaaaaaaaaaaaah", U"aaah", {}}, {23}, 96, {}},
      {"rk-31415",
       {"rabin-karp", U"2359023141526739921", U"31415", {.modulus = 13}},
       {6},
       6,
       {},
       {10, 13, 3, 7},
       {8, 9, 3, 11, 0, 1, 7, 8, 4, 5, 10, 11, 7, 9, 11},
       {12}},
      {"rk-26",
       {"rabin-karp", U"3141592653589793", U"26", {.modulus = 11}},
       {6},
       5,
       {},
       {10, 11, 10, 4},
       {9, 3, 8, 4, 4, 4, 4, 10, 9, 2, 3, 1, 9, 2, 5},
       {3, 4, 5}},
      {"rk-horner",
       {"rabin-karp", U"0815", U"0815", {.modulus = 13}},
       {0},
       4,
       {},
       {10, 13, 12, 9},
       {9},
       {}},
      {"rk-letters",
       {"rabin-karp", U"abababab", U"abab", {.radix = 128, .modulus = 27077}},
       {0, 2, 4},
       12,
       {},
       {128, 27077, 12223, 14846},
       {14846, 10812, 14846, 10812, 14846},
       {}},
      {"automaton-ababaca",
       {"automaton", U"abababacaba", U"ababaca", {.alphabet = U"abc"}},
       {2},
       0,
       {{"delta a", {1, 1, 3, 1, 5, 1, 7, 1}},
        {"delta b", {0, 2, 0, 4, 0, 4, 0, 2}},
        {"delta c", {0, 0, 0, 0, 0, 6, 0, 0}}}},
      {"kmp-ababaca",
       {"kmp", U"bacbababaabcbab", U"ababaca", {}},
       {},
       20,
       {{"pi", {0, 0, 1, 2, 3, 0, 1}}}},
      {"kmp-aba", {"kmp", U"bacbababaabcbab", U"aba", {}}, {4, 6}, 18, {{"pi", {0, 0, 1}}}},
      {"kmp-overlap", {"kmp", U"abababab", U"abab", {}}, {0, 2, 4}, 8, {{"pi", {0, 0, 1, 2}}}},
      {"pi-abababaab",
       {"kmp", U"", U"abababaab", {}},
       {},
       0,
       {{"pi", {0, 0, 1, 2, 3, 4, 5, 1, 2}}}},
      {"pi-ababababca",
       {"kmp", U"", U"ababababca", {}},
       {},
       0,
       {{"pi", {0, 0, 1, 2, 3, 4, 5, 6, 0, 1}}}},
      {"pi-exam",
       {"kmp", U"", U"ababbabbabbabbabb", {}},
       {},
       0,
       {{"pi", {0, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0}}}},
      {"failure-abaaba",
       {"kmp-failure", U"", U"abaaba", {}},
       {},
       0,
       {{"failure", {0, 0, 1, 1, 2, 3}}}},
      {"failure-abacab",
       {"kmp-failure", U"abacaabaccabacabaabb", U"abacab", {.first = true}},
       {10},
       19,
       {{"failure", {0, 0, 1, 0, 1, 2}}}},
      {"bm-rithm",
       {"boyer-moore", U"a pattern matching algorithm", U"rithm", {.first = true}},
       {23},
       11,
       {{"last h", {3}}, {"last i", {1}}, {"last m", {4}}, {"last r", {0}}, {"last t", {2}}}},
      {"bm-abacab",
       {"boyer-moore", U"abacaabadcabacabaabb", U"abacab", {.first = true, .alphabet = U"abcd"}},
       {10},
       13,
       {{"last a", {4}}, {"last b", {5}}, {"last c", {3}}, {"last d", {-1}}}},
      {"bm-worst",
       {"boyer-moore", U"aaaaaaaaa", U"baaaaa", {}},
       {},
       24,
       {{"last a", {5}}, {"last b", {0}}}},
  };
}

}  // namespace shiftscope::oracle
