#ifndef CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_WARNINGS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_WARNINGS_H

// Warnings of mistakes that still compile. C++ has no `static_assert` that only warns, so each is a
// use of something deprecated.
//
// Compilers hide the warnings of system headers, which those of an installed package are. The line
// marker below makes the rest of this file an ordinary header, and the pragma lets it pass
// -Wpedantic.

// clang-format off
#ifdef __GNUC__
#pragma GCC system_header
# 15 "CGAL/Steiner_spanners/internal/boost_graph/warnings.h"
#endif
// clang-format on

namespace CGAL::Steiner_spanners::internal {

template <class Name>
[[deprecated("This call ignores a named parameter that it was given: see `Name`. The call's "
             "documentation lists those that it takes.")]] void
ignored_parameter()
{}

template <class Name>
void warn_of_ignored_parameter()
{
  ignored_parameter<Name>();
}

template <class Weight>
[[deprecated("The graph's edge_weight is an integer, so the lengths that it gets are truncated. "
             "Make it a double.")]] void
integer_weight()
{}

template <class Weight>
void warn_of_integer_weight()
{
  integer_weight<Weight>();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_BOOST_GRAPH_WARNINGS_H
