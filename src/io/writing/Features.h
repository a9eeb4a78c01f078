#ifndef STEINER_SPANNERS_SRC_IO_WRITING_FEATURES_H
#define STEINER_SPANNERS_SRC_IO_WRITING_FEATURES_H

#include <io/writing/properties.h>

#include <CGAL/Steiner_spanners/IO/Document.h>

#include <array>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

/// A document's vertices and edges as a GIS sees them: in degrees again if they were projected, and
/// each with our own properties before those that it came with.
class Features
{
public:
  using Position = std::vector<double>;
  using Segment = std::array<Position, 2>;

  explicit Features(const Document& document);

  Position position(std::size_t v) const;
  /// An edge over the date line is cut in two there, or a GIS would draw it round the Earth. One
  /// without length has no segment, since that would be no valid line.
  std::vector<Segment> segments(std::size_t e) const;

  /// What has been found out about a vertex or an edge. GraphML has these too.
  Ordered_json findings_of_vertex(std::size_t v) const;
  Ordered_json findings_of_edge(std::size_t e) const;
  /// The names of all those that this document has.
  const std::vector<std::string>& names_of_findings() const { return m_findings; }

  /// With `keeps_id`, an id that is text is not among them, since the format has a place for it.
  Ordered_json properties_of_vertex(std::size_t v, bool keeps_id) const;
  Ordered_json properties_of_edge(std::size_t e) const;

private:
  const Document& m_document;
  std::vector<bool> m_is_source; ///< by terminal, or empty if none is
  std::vector<std::string> m_findings;
  std::vector<std::string> m_taken; ///< all names that we use ourselves
};

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_WRITING_FEATURES_H
