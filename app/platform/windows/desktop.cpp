// The file dialog and the clipboard.
#include <png.h>

#include <cstring>
#include <future>

#include "platform/native_path.hpp"
#include "platform/platform.hpp"
#include "platform/windows/windows.hpp"
// These need windows.h first.
#include <shobjidl.h>

namespace shiftscope {
namespace {

using windows::made;
using windows::wide;

void startAt(IFileDialog& dialog, const FileQuery& query) {
  const std::filesystem::path start = nativePath(query.start).make_preferred();
  const auto folder = made<IShellItem>([&](IShellItem** item) {
    return SHCreateItemFromParsingName((query.saving ? start.parent_path() : start).c_str(),
                                       nullptr, IID_PPV_ARGS(item));
  });
  if (folder) dialog.SetFolder(folder.get());
  if (!query.saving) return;
  dialog.SetFileName(start.filename().c_str());
  if (!start.has_extension()) return;
  const std::wstring pattern = L"*" + start.extension().native();
  const COMDLG_FILTERSPEC kind{pattern.c_str(), pattern.c_str()};
  dialog.SetFileTypes(1, &kind);
  dialog.SetDefaultExtension(pattern.c_str() + 2);
}

std::optional<std::string> showDialog(const FileQuery& query) {
  const auto dialog = made<IFileDialog>([&](IFileDialog** object) {
    return CoCreateInstance(query.saving ? CLSID_FileSaveDialog : CLSID_FileOpenDialog, nullptr,
                            CLSCTX_INPROC_SERVER, IID_PPV_ARGS(object));
  });
  if (!dialog) throw SystemError("The system's file dialog failed.");
  dialog->SetTitle(wide(query.title).c_str());
  dialog->SetOptions(FOS_FORCEFILESYSTEM | FOS_NOCHANGEDIR | FOS_PATHMUSTEXIST |
                     (query.saving ? FOS_OVERWRITEPROMPT : FOS_FILEMUSTEXIST));
  startAt(*dialog, query);
  if (FAILED(dialog->Show(windows::mainWindow()))) return std::nullopt;
  const auto item =
      made<IShellItem>([&](IShellItem** result) { return dialog->GetResult(result); });
  wchar_t* path = nullptr;
  if (!item || FAILED(item->GetDisplayName(SIGDN_FILESYSPATH, &path))) return std::nullopt;
  const Handle<wchar_t, CoTaskMemFree> owner(path);
  return windows::narrow(path);
}

/// A header, and then rows of blue, green, red and alpha from the bottom.
std::string bitmapOf(std::string_view png) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  if (png_image_begin_read_from_memory(&image, png.data(), png.size()) == 0) return "";
  image.format = PNG_FORMAT_BGRA;
  const BITMAPINFOHEADER header{
      sizeof header, static_cast<LONG>(image.width), static_cast<LONG>(image.height), 1, 32,
      BI_RGB};
  std::string bitmap(sizeof header + std::size_t{4} * image.width * image.height, 0);
  std::memcpy(bitmap.data(), &header, sizeof header);
  const bool read = png_image_finish_read(&image, nullptr, bitmap.data() + sizeof header,
                                          -4 * header.biWidth, nullptr) != 0;
  return read ? bitmap : "";
}

bool offer(UINT format, std::string_view bytes) {
  HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, bytes.size());
  void* place = memory != nullptr ? GlobalLock(memory) : nullptr;
  if (place == nullptr) return false;
  std::memcpy(place, bytes.data(), bytes.size());
  GlobalUnlock(memory);
  if (SetClipboardData(format, memory) != nullptr) return true;
  GlobalFree(memory);
  return false;
}

}  // namespace

bool hasFileChooser() { return true; }

std::optional<std::string> chooseFile(const FileQuery& query, const Progress& progress) {
  // The dialog holds its thread, so another one watches for a cancel.
  std::atomic<DWORD> thread = 0;
  auto chosen = std::async(std::launch::async, [&] {
    thread = GetCurrentThreadId();
    CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED);
    const std::shared_ptr<void> apartment(nullptr, [](void*) { CoUninitialize(); });
    return showDialog(query);
  });
  const auto waiting = [&] {
    return chosen.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready;
  };
  try {
    while (waiting()) progress(0);
  } catch (...) {
    do {
      EnumThreadWindows(
          thread, [](HWND window, LPARAM) { return PostMessageW(window, WM_CLOSE, 0, 0); }, 0);
    } while (waiting());
    throw;
  }
  return chosen.get();
}

void copyPng(std::string_view png, const Progress& progress) {
  constexpr int kTries = 50;
  // Office takes the PNG, and older programs the bitmap.
  const std::string bitmap = bitmapOf(png);
  for (int tries = 0; OpenClipboard(windows::mainWindow()) == 0; ++tries) {
    if (tries == kTries) throw SystemError("Another program is holding the clipboard. Try again.");
    progress(0);
    Sleep(20);
  }
  const bool copied = EmptyClipboard() != 0 && offer(RegisterClipboardFormatW(L"PNG"), png) &&
                      offer(CF_DIB, bitmap);
  CloseClipboard();
  if (!copied) throw SystemError("Cannot copy the picture. Use Save picture.");
}

}  // namespace shiftscope
