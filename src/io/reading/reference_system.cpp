#include <io/reading/reference_system.h>
#include <io/shared/text.h>

#ifdef STEINER_SPANNERS_HAS_PROJ
#include <proj.h>
#endif

#include <algorithm>
#include <cmath>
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

  /// The part for x and y, or with `part` 1 that for the height. Null, if there is none.
  System find(const std::string& name, int part = 0) const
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
      system = own(proj_crs_get_sub_crs(m_context.get(), system.get(), part));
    else if (part > 0)
      return own(nullptr);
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

  bool is_on_earth(const System& system) const
  {
    const char* body = proj_get_celestial_body_name(m_context.get(), system.get());
    return body == nullptr || std::string_view(body) == "Earth";
  }

  std::optional<std::array<double, 2>> scale_at(const System& map, double x, double y) const
  {
    const System globe = own(proj_crs_get_geodetic_crs(m_context.get(), map.get()));
    if (proj_get_type(map.get()) != PJ_TYPE_PROJECTED_CRS || !globe || unit_of(globe) != "degree")
      return std::nullopt;
    System step = own(
        proj_create_crs_to_crs_from_pj(m_context.get(), map.get(), globe.get(), nullptr, nullptr));
    if (step)
      step = own(proj_normalize_for_visualization(m_context.get(), step.get()));
    const System axes = own(proj_crs_get_coordinate_system(m_context.get(), map.get()));
    const System ellipsoid = own(proj_get_ellipsoid(m_context.get(), globe.get()));
    double metres = 1;
    double radius = 0;
    if (!step || !axes || !ellipsoid)
      return std::nullopt;
    proj_cs_get_axis_info(m_context.get(), axes.get(), 0, nullptr, nullptr, nullptr, &metres,
                          nullptr, nullptr, nullptr);
    proj_ellipsoid_get_parameters(m_context.get(), ellipsoid.get(), &radius, nullptr, nullptr,
                                  nullptr);

    // On a sphere, which is good to about half a percent.
    const auto from_here = [&, here = proj_trans(step.get(), PJ_FWD, proj_coord(x, y, 0, 0))](
                               double angle) {
      const PJ_COORD there =
          proj_trans(step.get(), PJ_FWD,
                     proj_coord(x + std::cos(angle) / metres, y + std::sin(angle) / metres, 0, 0));
      return radius * proj_torad(std::hypot(std::remainder(there.xy.x - here.xy.x, 360) *
                                                std::cos(proj_torad(here.xy.y)),
                                            there.xy.y - here.xy.y));
    };
    std::array<double, 2> scales{HUGE_VAL, 0};
    for (int degrees = 0; degrees < 180; degrees += 10) {
      const double scale = 1 / from_here(proj_torad(degrees));
      if (!std::isnormal(scale))
        return std::nullopt;
      scales = {std::min(scales[0], scale), std::max(scales[1], scale)};
    }
    return scales;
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
  // The code is the last number that is no part of a word, as the 4 of proj4 is.
  std::string code;
  for (std::size_t end = 0, first = 0;
       (first = plain.find_first_of("0123456789", end)) != std::string::npos;) {
    end = plain.find_first_not_of("0123456789", first);
    if (code.empty() || !is_letter(plain[first - 1]))
      code = plain.substr(first, end - first);
  }
  if (!is_single || code.empty())
    return std::string(name);
  if (code == "900913") // an early name, which no registry has
    return "EPSG:3857";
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
    return type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS ||
           registry.unit_of(found) == "degree";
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

std::optional<std::string> why_not_plain_degrees([[maybe_unused]] const std::string& system,
                                                 [[maybe_unused]] bool has_heights)
{
#ifdef STEINER_SPANNERS_HAS_PROJ
  if (system.empty() || is_wgs84(system) || is_geographic(system) != true)
    return std::nullopt;
  const Registry registry;
  if (const Registry::System found = registry.find(system)) {
    if (const std::string unit = registry.unit_of(found); !starts_with(lower_case(unit), "degree"))
      return "its angles have the unit " + in_quotes(unit);
    if (!registry.is_on_earth(found))
      return "it is not on the Earth";
  }
  if (const Registry::System height = registry.find(system, 1);
      has_heights && height && registry.unit_of(height) != "m")
    return "its heights have the unit " + in_quotes(registry.unit_of(height));
#endif
  return std::nullopt;
}

std::optional<std::array<double, 2>> scale_at([[maybe_unused]] const std::string& system,
                                              [[maybe_unused]] double x, [[maybe_unused]] double y)
{
#ifdef STEINER_SPANNERS_HAS_PROJ
  const Registry registry;
  if (const Registry::System found = registry.find(system))
    return registry.scale_at(found, x, y);
#endif
  return std::nullopt;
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
