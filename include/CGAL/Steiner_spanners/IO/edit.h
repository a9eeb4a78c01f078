#ifndef CGAL_STEINER_SPANNERS_IO_EDIT_H
#define CGAL_STEINER_SPANNERS_IO_EDIT_H

#include <CGAL/Steiner_spanners/IO/Document.h>

#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// Moves each terminal of a document in the plane to its entry of `places`, and notes in
/// `moved_from` where it was given. A terminal that stands for a polygon gets no such note.
///
/// Edges stay where they are: a terminal leaves a plain vertex behind if it had edges, and takes
/// over those of a vertex at its new place. On a projected map, two places count as one if they are
/// written as the same degrees.
/// \throws std::invalid_argument unless there is one place for each terminal, in the plane
void move_terminals(Document& document, const std::vector<std::array<double, 2>>& places);

/// \ingroup PkgSteinerSpannersIO
/// Keeps closed each wall that the obstacles and the border of a projected document shared in
/// degrees.
///
/// Where a corner of one polygon lay on a side of another, that side gets the corner too.
/// `read_polygons()` does so within one file, and this also across files.
void close_seams(Document& document);

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_EDIT_H
