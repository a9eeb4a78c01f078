#ifndef CGAL_STEINER_SPANNERS_IO_ERRORS_H
#define CGAL_STEINER_SPANNERS_IO_ERRORS_H

#include <stdexcept>

namespace CGAL::Steiner_spanners::IO {

/// \ingroup PkgSteinerSpannersIO
/// A file that cannot be read, or not without a guess. The message names the cause, the line, and
/// the demo's flag that settles it; `Read_options` has a member for each such flag.
class Input_error : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

/// \ingroup PkgSteinerSpannersIO
/// A file that cannot be written. Whatever had that name is as it was.
class Output_error : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

} // namespace CGAL::Steiner_spanners::IO

#endif // CGAL_STEINER_SPANNERS_IO_ERRORS_H
