// Files of assets/ that the build puts into the program.
#pragma once

#include <string_view>

namespace shiftscope::assets {

extern const std::string_view call_function_py;
extern const std::string_view courses_json;
extern const std::string_view examples_json;
extern const std::string_view player_html;
extern const std::string_view tour_kmp;
extern const std::string_view tour_rabin_karp;
extern const std::string_view tour_boyer_moore;
extern const std::string_view tour_keywords;
extern const std::string_view tour_suffix_array;
extern const std::string_view words_json;

}  // namespace shiftscope::assets
