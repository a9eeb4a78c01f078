#ifndef STEINER_SPANNERS_SRC_IO_WRITING_SVG_LETTERING_H
#define STEINER_SPANNERS_SRC_IO_WRITING_SVG_LETTERING_H

#include <io/writing/Picture_frame.h>

#include <ostream>

namespace CGAL::Steiner_spanners::IO::internal {

/// Writes each terminal's name where it covers no other name and no terminal, and gives it a
/// tooltip.
void draw_names(std::ostream& out, const Document& document, const Picture_frame& frame,
                double dot_radius);

/// Below the frame, and in the plane only.
void draw_scale_bar(std::ostream& out, const Document& document, const Picture_frame& frame,
                    double top);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_WRITING_SVG_LETTERING_H
