#include "compiled.h"

namespace CGAL::Steiner_spanners::internal {

STEINER_SPANNERS_CORE(template, Dynamic_point);

} // namespace CGAL::Steiner_spanners::internal
