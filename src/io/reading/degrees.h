#ifndef STEINER_SPANNERS_SRC_IO_READING_DEGREES_H
#define STEINER_SPANNERS_SRC_IO_READING_DEGREES_H

#include <io/reading/Reading.h>

namespace CGAL::Steiner_spanners::IO::internal {

/// Does what `choice` says to a reading in degrees, or explains the choice.
void settle_degrees(Reading& reading, Degrees choice);

/// Takes x and y of each vertex as degrees, and makes them metres.
void project(Reading& reading, const Local_projection& projection);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_READING_DEGREES_H
