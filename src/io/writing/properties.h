#ifndef STEINER_SPANNERS_SRC_IO_WRITING_PROPERTIES_H
#define STEINER_SPANNERS_SRC_IO_WRITING_PROPERTIES_H

#include <CGAL/Steiner_spanners/IO/Document.h>

#include <nlohmann/json.hpp>

#include <string>
#include <vector>

namespace CGAL::Steiner_spanners::IO::internal {

using Ordered_json = nlohmann::ordered_json;

/// The JSON at this position of one of a document's lists, or null.
/// \throws Output_error if it is no JSON
Ordered_json json_at(const std::vector<std::string>& list, std::size_t position);

/// `name` behind the prefix `input_`, as often as it takes to be new to `properties`.
std::string free_name(std::string name, const Ordered_json& properties);

/// The JSON for a list of properties. A name that the format has `taken` for itself gets the prefix
/// `input_`.
Ordered_json properties_at(const std::vector<std::string>& list, std::size_t position,
                           const std::vector<std::string>& taken);

} // namespace CGAL::Steiner_spanners::IO::internal

#endif // STEINER_SPANNERS_SRC_IO_WRITING_PROPERTIES_H
