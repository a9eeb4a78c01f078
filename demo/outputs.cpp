#include "outputs.h"

#include "interruption.h"

#include <CGAL/Steiner_spanners/IO/Output_files.h>

#include <CGAL/Steiner_spanners/IO/write.h>
#include <CGAL/Steiner_spanners/exceptions.h>

namespace demo {

namespace fs = std::filesystem;
using IO::Output_files;

void check_outputs(const Options& options, std::size_t dimension)
{
  for (const fs::path& output : options.outputs) {
    for (const std::string& input : options.inputs())
      if (std::error_code missing;
          fs::equivalent(input == "-" ? "/dev/stdin" : IO::file_named(input), output, missing))
        throw IO::Output_error(IO::printable(output.string()) +
                               ": this is an input, which an output never overwrites");
    IO::format_for(output, dimension);
    Output_files::check_writable(output);
  }
}

void write_outputs(const Summary& summary, bool side_by_side, const std::function<void()>& announce)
{
  std::vector<std::reference_wrapper<const IO::Document>> documents;
  documents.reserve(summary.results.size());
  for (const Result& result : summary.results)
    documents.emplace_back(result.document);

  const Deferred_interruption deferred;
  Output_files files([] {
    if (Deferred_interruption::was_asked())
      throw CGAL::Steiner_spanners::Cancelled();
  });
  for (const fs::path& output : summary.outputs) {
    files.add(output, [&, format = IO::format_for(output)](std::ostream& out) {
      if (format == IO::Format::svg && side_by_side)
        IO::write_side_by_side(out, documents);
      else
        IO::write(out, documents.front(), format);
    });
  }
  files.commit(announce);
}

} // namespace demo
