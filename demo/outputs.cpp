#include "outputs.h"

#include "Progress.h"

#include <io/Staged_file.h>
#include <io/encoding.h>

#include <CGAL/Steiner_spanners/IO/write.h>
#include <CGAL/Steiner_spanners/exceptions.h>

#include <list>

namespace demo {

namespace fs = std::filesystem;
using IO::internal::Staged_file;

void check_outputs(const Options& options, std::size_t dimension)
{
  const fs::path input = options.input == "-" ? "/dev/stdin" : options.input.value_or("");
  for (const fs::path& output : options.outputs) {
    if (std::error_code missing; fs::equivalent(input, output, missing))
      throw IO::Output_error(IO::internal::printable(output.string()) +
                             ": this is the input, which an output never overwrites");
    IO::format_for(output, dimension);
    Staged_file::check_writable(output);
  }
}

void write_outputs(const Summary& summary, bool side_by_side)
{
  std::vector<std::reference_wrapper<const IO::Document>> documents;
  for (const Result& result : summary.results)
    documents.emplace_back(result.document);

  const Interruption deferred;
  const auto stop_if_asked = [] {
    if (Interruption::was_asked())
      throw CGAL::Steiner_spanners::Cancelled();
  };
  std::list<Staged_file> files;
  for (const fs::path& output : summary.outputs) {
    stop_if_asked();
    files.emplace_back(output, [&](std::ostream& out) {
      const IO::Format format = IO::format_for(output);
      if (format == IO::Format::svg && side_by_side)
        IO::write_side_by_side(out, documents);
      else
        IO::write(out, documents.front(), format);
    });
  }
  stop_if_asked();
  for (Staged_file& file : files)
    file.commit();
}

} // namespace demo
