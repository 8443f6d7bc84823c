#include "export/pdf.hpp"

#include <cairo-pdf.h>

#include "paint/painter.hpp"
#include "platform/handle.hpp"
#include "platform/system_error.hpp"
#include "text/unicode.hpp"

namespace shiftscope {
namespace {

void require(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS)
    throw SystemError(std::string("Cannot make the PDF: ") + cairo_status_to_string(status) + ".");
}

}  // namespace

std::string encodePdf(const std::string& title, double points,
                      const std::function<void(const PageSink&)>& pages) {
  std::string bytes;
  const auto append = [](void* target, const unsigned char* data, unsigned length) {
    static_cast<std::string*>(target)->append(reinterpret_cast<const char*>(data), length);
    return CAIRO_STATUS_SUCCESS;
  };
  const Handle<cairo_surface_t, cairo_surface_destroy> surface(
      cairo_pdf_surface_create_for_stream(append, &bytes, 1, 1));
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_TITLE,
                                 toUtf8(withoutNonCharacters(fromUtf8(title))).c_str());
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "shiftscope");
  pages([&](const Scene& scene) {
    cairo_pdf_surface_set_size(surface.get(), scene.width * points, scene.height * points);
    const Handle<cairo_t, cairo_destroy> cairo(cairo_create(surface.get()));
    cairo_scale(cairo.get(), points, points);
    paint(cairo.get(), scene);
    cairo_show_page(cairo.get());
    require(cairo_status(cairo.get()));
  });
  cairo_surface_finish(surface.get());
  require(cairo_surface_status(surface.get()));
  return bytes;
}

}  // namespace shiftscope
