#ifndef STEINER_SPANNERS_SRC_IO_WRITING_PICTURE_FRAME_H
#define STEINER_SPANNERS_SRC_IO_WRITING_PICTURE_FRAME_H

#include <CGAL/Steiner_spanners/IO/Document.h>

#include <array>
#include <string>

namespace CGAL::Steiner_spanners::IO::internal {

using Spot = std::array<double, 2>;

/// Where a document's places are in its picture. The frame holds the terminals, what is new, the
/// worst route of an audit, and a border that is not much larger.
class Picture_frame
{
public:
  /// Positions are whole numbers up to this, which is fine enough to zoom in fiftyfold.
  static constexpr double width = 94000;

  explicit Picture_frame(const Document& document);

  double height() const { return m_height; }
  Spot vertex(std::size_t v) const { return fitted(seen(v)); }
  Spot corner(const std::array<double, 2>& p) const { return fitted(seen(p)); }
  /// The length that the frame's width stands for.
  double span() const { return m_extent / m_scale; }

private:
  Spot seen(std::size_t v) const;
  Spot seen(const std::array<double, 2>& p) const { return {p[0] * m_scale, -p[1] * m_scale}; }
  Spot fitted(const Spot& spot) const;

  const Document& m_document;
  double m_scale = 1; ///< keeps differences from overflowing
  Spot m_low{};
  double m_extent = 1;
  double m_indent = 0;
  double m_height = 0;
};

/// Two whole numbers, for a path.
std::string spelt_spot(const Spot& spot);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_WRITING_PICTURE_FRAME_H
