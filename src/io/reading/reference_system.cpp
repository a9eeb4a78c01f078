#include <io/reading/reference_system.h>
#include <io/shared/text.h>

#ifdef STEINER_SPANNERS_HAS_PROJ
#include <proj.h>
#endif

#include <algorithm>
#include <memory>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

bool is_wgs84(const std::string& system)
{
  return is_one_of(system, {"OGC:CRS84", "EPSG:4326"});
}

#ifdef STEINER_SPANNERS_HAS_PROJ

/// PROJ's database, with its messages and its network access off.
class Registry
{
public:
  using System = std::unique_ptr<PJ, decltype(&proj_destroy)>;

  Registry()
  {
    proj_log_func(m_context.get(), nullptr, [](void*, int, const char*) {});
    proj_context_set_enable_network(m_context.get(), 0);
  }

  /// The part for x and y, or null.
  System find(const std::string& name) const
  {
    constexpr std::size_t longest_definition = 8192;
    if (name.size() > longest_definition ||
        name.find("init=") != std::string::npos) // that names a file
      return own(nullptr);
    const bool is_recipe =
        name.find("proj=") != std::string::npos && name.find('[') == std::string::npos;
    System system =
        own(proj_create(m_context.get(), (is_recipe ? name + " +type=crs" : name).c_str()));
    if (!system || proj_is_crs(system.get()) == 0)
      return own(nullptr);
    // For a plain name, PROJ takes any system whose name is somewhat like it.
    if (name.find_first_of(":[=") == std::string::npos &&
        lower_case(proj_get_name(system.get())) != lower_case(name))
      return own(nullptr);
    if (proj_get_type(system.get()) == PJ_TYPE_COMPOUND_CRS)
      system = own(proj_crs_get_sub_crs(m_context.get(), system.get(), 0));
    if (system && proj_get_type(system.get()) == PJ_TYPE_BOUND_CRS)
      system = own(proj_get_source_crs(m_context.get(), system.get()));
    return system;
  }

  std::string unit_of(const System& system) const
  {
    const System axes = own(proj_crs_get_coordinate_system(m_context.get(), system.get()));
    const char* name = "";
    if (axes)
      proj_cs_get_axis_info(m_context.get(), axes.get(), 0, nullptr, nullptr, nullptr, nullptr,
                            &name, nullptr, nullptr);
    return std::string_view(name) == "metre" ? "m" : name;
  }

private:
  static System own(PJ* system) { return {system, proj_destroy}; }

  std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)> m_context{proj_context_create(),
                                                                         proj_context_destroy};
};

#endif

} // namespace

std::string usual_spelling(std::string_view name)
{
  name = trimmed(name);
  const std::string plain = lower_case(name);
  const auto has = [&](const char* part) { return plain.find(part) != std::string::npos; };
  const bool is_single = plain.find_first_of("[,&+", 1) == std::string::npos;
  if (is_single && (has("crs84") || has("crs:84")))
    return "OGC:CRS84";
  const std::size_t last = plain.find_last_of("0123456789");
  if (!is_single || last == std::string::npos)
    return std::string(name);
  const std::size_t first = plain.find_last_not_of("0123456789", last) + 1;
  const std::string code = plain.substr(first, last + 1 - first);
  // PostGIS numbers ESRI's systems as ESRI does, above all of EPSG's.
  constexpr std::size_t last_epsg_code = 32767;
  const bool is_srid = starts_with(plain, "srid") || plain == code;
  if (has("esri") || (is_srid && count_in(code) > last_epsg_code))
    return "ESRI:" + code;
  return has("epsg") || is_srid ? "EPSG:" + code : std::string(name);
}

std::optional<bool> is_geographic(const std::string& system)
{
  // The commonest need no database.
  if (is_wgs84(system) || is_one_of(system, {"EPSG:4258", "EPSG:4269"}))
    return true;
#ifdef STEINER_SPANNERS_HAS_PROJ
  const Registry registry;
  if (const Registry::System found = registry.find(system)) {
    const PJ_TYPE type = proj_get_type(found.get());
    return type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS;
  }
#endif
  return std::nullopt;
}

std::string unit_of([[maybe_unused]] const std::string& system)
{
#ifdef STEINER_SPANNERS_HAS_PROJ
  const Registry registry;
  if (const Registry::System found = registry.find(system))
    return registry.unit_of(found);
#endif
  return "";
}

std::string_view why_unknown()
{
#ifdef STEINER_SPANNERS_HAS_PROJ
  return "PROJ does not know it";
#else
  return "this build lacks PROJ";
#endif
}

bool are_one_system(const std::string& a, const std::string& b)
{
  if (a == b || (is_wgs84(a) && is_wgs84(b)))
    return true;
#ifdef STEINER_SPANNERS_HAS_PROJ
  const Registry registry;
  const Registry::System first = registry.find(a);
  const Registry::System second = registry.find(b);
  return first && second &&
         proj_is_equivalent_to(first.get(), second.get(),
                               PJ_COMP_EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS) != 0;
#else
  return false;
#endif
}

} // namespace CGAL::Steiner_spanners::IO::internal
