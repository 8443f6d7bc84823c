// OpenGL 3.3 on a desktop, and WebGL 2 in a page.
#pragma once

#include <cstdint>
#include <span>

#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <glad/gl.h>
#endif

namespace shiftscope {

#ifdef __EMSCRIPTEN__

inline constexpr const char* kShaderVersion = "#version 300 es";

/// Fills the bound texture from pixels of 0xAARRGGBB, which it may spoil.
inline void uploadPixels(int width, int height, std::span<std::uint32_t> pixels) {
  for (std::uint32_t& pixel : pixels)
    pixel = (pixel & 0xFF00FF00U) | (pixel >> 16U & 0xFFU) | (pixel & 0xFFU) << 16U;
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               pixels.data());
}

#else

inline constexpr const char* kShaderVersion = "#version 330 core";

inline void uploadPixels(int width, int height, std::span<std::uint32_t> pixels) {
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV,
               pixels.data());
}

#endif

}  // namespace shiftscope
