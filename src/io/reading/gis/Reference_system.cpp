#include <io/reading/gis/Reference_system.h>
#include <io/shared/text.h>

#ifdef STEINER_SPANNERS_HAS_PROJ
#include <proj.h>
#include <proj_experimental.h>
#endif

#include <algorithm>
#include <cmath>
#include <memory>

namespace CGAL::Steiner_spanners::IO::internal {

namespace {

/// AUTHORITY:CODE, if `name` is nothing but a known way to write that. PROJ reads few of them.
std::optional<std::string> code_in(std::string_view name)
{
  std::string plain = lower_case(name);
  for (const std::string_view start : {"http://", "https://", "www."})
    plain.erase(0, starts_with(plain, start) ? start.size() : 0);
  if (is_one_of(plain, {"crs84", "crs:84", "ogc:crs84", "urn:ogc:def:crs:ogc:1.3:crs84",
                        "urn:ogc:def:crs:ogc::crs84", "opengis.net/def/crs/ogc/1.3/crs84"}))
    return "OGC:CRS84";
  for (const std::string_view start :
       {"", "srid=", "epsg:", "epsg::", "epsg ", "+init=epsg:", "urn:ogc:def:crs:epsg::",
        "opengis.net/def/crs/epsg/0/", "opengis.net/gml/srs/epsg.xml#", "epsg.io/",
        "spatialreference.org/ref/epsg/", "spatialreference.org/ref/esri/"}) {
    if (!starts_with(plain, start))
      continue;
    // A link may go on to name a format.
    const bool is_link = start.find('/') != std::string_view::npos;
    const std::string rest = plain.substr(start.size());
    const auto code = count_in(is_link ? rest.substr(0, rest.find_first_of("/.")) : rest);
    if (!code)
      continue;
    if (code == std::size_t{900913}) // an early name of web Mercator, which GDAL cannot find
      return "EPSG:3857";
    // PostGIS numbers ESRI's systems as ESRI does, above all of EPSG's.
    constexpr std::size_t last_epsg_code = 32767;
    const bool is_epsg =
        start.find("epsg") != std::string_view::npos || (!is_link && *code <= last_epsg_code);
    return (is_epsg ? "EPSG:" : "ESRI:") + std::to_string(*code);
  }
  return std::nullopt;
}

bool is_wgs84(const std::string& system)
{
  return is_one_of(system, {"OGC:CRS84", "EPSG:4326"});
}

#ifdef STEINER_SPANNERS_HAS_PROJ

/// PROJ's database, with its messages and its network access off.
class Registry
{
public:
  using Object = std::unique_ptr<PJ, decltype(&proj_destroy)>;

  struct Unit
  {
    std::string name;
    double size = 1; ///< in metres or radians
  };

  Registry()
  {
    proj_log_func(m_context.get(), nullptr, [](void*, int, const char*) {});
    proj_context_set_enable_network(m_context.get(), 0);
  }

  /// What a function of PROJ makes of `object`. For a null object it is null, so that calls can be
  /// chained.
  template <class Function, class... Arguments>
  Object ask(Function function, const Object& object, Arguments... arguments) const
  {
    return own(object ? function(m_context.get(), object.get(), arguments...) : nullptr);
  }

  Object find(const std::string& name) const
  {
    constexpr std::size_t longest_definition = 8192;
    if (name.size() > longest_definition ||
        name.find("init=") != std::string::npos) // that names a file
      return own(nullptr);
    const bool is_recipe =
        name.find("proj=") != std::string::npos && name.find('[') == std::string::npos;
    Object system =
        own(proj_create(m_context.get(), (is_recipe ? name + " +type=crs" : name).c_str()));
    // For a plain name, PROJ takes any system whose name is somewhat like it.
    const bool is_it = system && proj_is_crs(system.get()) != 0 &&
                       (name.find_first_of(":[=") != std::string::npos ||
                        lower_case(proj_get_name(system.get())) == lower_case(name));
    return is_it ? std::move(system) : own(nullptr);
  }

  /// A *bound* system wraps another, together with a way to reach WGS 84.
  Object unbound(Object system) const
  {
    return system && proj_get_type(system.get()) == PJ_TYPE_BOUND_CRS
               ? ask(proj_get_source_crs, system)
               : std::move(system);
  }

  /// The operation from one system to another, each with east first, that is best at `place`.
  Object operation(const std::string& from, const std::string& to, const PJ_COORD& place) const
  {
    const auto usable = [&](const std::string& name) {
      Object system = find(name);
      const bool is_bound = system && proj_get_type(system.get()) == PJ_TYPE_BOUND_CRS;
      Object turned =
          is_bound ? ask(proj_normalize_for_visualization, system) : ground_of(find(name));
      return std::move(turned ? turned : system);
    };
    const Object source = usable(from);
    const Object target = usable(to);
    if (!source || !target)
      return own(nullptr);
    PJ_CONTEXT* const context = m_context.get();
    const std::unique_ptr<PJ_OPERATION_FACTORY_CONTEXT,
                          decltype(&proj_operation_factory_context_destroy)>
        factory(proj_create_operation_factory_context(context, nullptr),
                proj_operation_factory_context_destroy);
    proj_operation_factory_context_set_spatial_criterion(
        context, factory.get(), PROJ_SPATIAL_CRITERION_PARTIAL_INTERSECTION);
    proj_operation_factory_context_set_grid_availability_use(
        context, factory.get(), PROJ_GRID_AVAILABILITY_DISCARD_OPERATION_IF_MISSING_GRID);
    const std::unique_ptr<PJ_OBJ_LIST, decltype(&proj_list_destroy)> list(
        proj_create_operations(context, source.get(), target.get(), factory.get()),
        proj_list_destroy);
    if (!list || proj_list_get_count(list.get()) == 0)
      return own(nullptr);
    const int best = proj_get_suggested_operation(context, list.get(), PJ_FWD, place);
    return own(
        proj_list_get(context, list.get(), best >= 0 ? best : proj_list_get_count(list.get()) - 1));
  }

  Transformed quality_of(const Object& operation) const
  {
    return {proj_coordoperation_get_accuracy(m_context.get(), operation.get()),
            proj_coordoperation_has_ballpark_transformation(m_context.get(), operation.get()) != 0};
  }

  /// The part for x and y, with east first.
  Object ground_of(Object system) const
  {
    system = unbound(std::move(system));
    if (system && proj_get_type(system.get()) == PJ_TYPE_COMPOUND_CRS)
      system = unbound(ask(proj_crs_get_sub_crs, system, 0));
    if (Object flat =
            own(system ? proj_crs_demote_to_2D(m_context.get(), nullptr, system.get()) : nullptr))
      system = std::move(flat);
    Object turned = ask(proj_normalize_for_visualization, system);
    return std::move(turned ? turned : system);
  }

  Unit unit_of(const Object& system, int axis = 0) const
  {
    const Object axes = ask(proj_crs_get_coordinate_system, system);
    const char* name = "";
    double size = 1;
    if (axes && axis < proj_cs_get_axis_count(m_context.get(), axes.get()))
      proj_cs_get_axis_info(m_context.get(), axes.get(), axis, nullptr, nullptr, nullptr, &size,
                            &name, nullptr, nullptr);
    // A definition may spell the usual units as it likes.
    const bool is_degree = std::fabs(size / proj_torad(1) - 1) < 1e-9;
    return {is_degree ? "degree"
                      : (*name != 0 && size == 1 && lower_case(name)[0] == 'm' ? "m" : name),
            size};
  }

  std::optional<Reference_system> describe(const std::string& name) const
  {
    Object whole = find(name);
    if (!whole)
      return std::nullopt;
    Reference_system system{name};
    const char* authority = proj_get_id_auth_name(whole.get(), 0);
    if (authority != nullptr && name.find_first_of("[{") == std::string::npos)
      system.name = std::string(authority) + ":" + proj_get_id_code(whole.get(), 0);
    whole = unbound(std::move(whole));
    const Unit height_unit = proj_get_type(whole.get()) == PJ_TYPE_COMPOUND_CRS
                                 ? unit_of(unbound(ask(proj_crs_get_sub_crs, whole, 1)))
                                 : unit_of(whole, 2);
    const Object ground = ground_of(std::move(whole));
    const Object axes = ask(proj_crs_get_coordinate_system, ground);
    if (!axes)
      return std::nullopt;
    const PJ_COORDINATE_SYSTEM_TYPE type = proj_cs_get_type(m_context.get(), axes.get());
    system.is_geographic = type == PJ_CS_TYPE_ELLIPSOIDAL || type == PJ_CS_TYPE_SPHERICAL;
    const Unit unit = unit_of(ground);
    system.unit = unit.name;
    // One unit may have several names.
    const bool is_alike =
        !height_unit.name.empty() && std::fabs(height_unit.size / unit.size - 1) < 1e-9;
    system.height_unit = is_alike ? unit.name : height_unit.name;
    const char* body = proj_get_celestial_body_name(m_context.get(), ground.get());
    system.is_on_earth = body == nullptr || std::string_view(body) == "Earth";
    return system;
  }

  /// The semi-major axis, in metres, and the square of the eccentricity.
  std::pair<double, double> ellipsoid_of(const Object& system) const
  {
    double major = 0;
    double minor = 0;
    proj_ellipsoid_get_parameters(m_context.get(), ask(proj_get_ellipsoid, system).get(), &major,
                                  &minor, nullptr, nullptr);
    return {major, 1 - minor * minor / (major * major)};
  }

private:
  static Object own(PJ* object) { return {object, proj_destroy}; }

  std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)> m_context{proj_context_create(),
                                                                         proj_context_destroy};
};

#endif

} // namespace

std::string_view why_unknown()
{
  return has_registry() ? "PROJ does not know it" : "this build lacks PROJ";
}

Reference_system system_named(std::string_view name)
{
  name = trimmed(name);
  const std::string usual = code_in(name).value_or(std::string(name));
  // The commonest need no database.
  if (is_wgs84(usual) || is_one_of(usual, {"EPSG:4258", "EPSG:4269"}))
    return {usual, true, "degree"};
#ifdef STEINER_SPANNERS_HAS_PROJ
  if (const std::optional<Reference_system> system = Registry().describe(usual))
    return *system;
#endif
  return {usual};
}

bool are_one_system(const std::string& a, const std::string& b)
{
  if (a == b || (is_wgs84(a) && is_wgs84(b)))
    return true;
#ifdef STEINER_SPANNERS_HAS_PROJ
  const Registry registry;
  const Registry::Object first = registry.ground_of(registry.find(a));
  const Registry::Object second = registry.ground_of(registry.find(b));
  if (first && second)
    return proj_is_equivalent_to(first.get(), second.get(), PJ_COMP_EQUIVALENT) != 0;
#endif
  return false;
}

#ifdef STEINER_SPANNERS_HAS_PROJ

bool has_registry()
{
  return true;
}

std::optional<Transformed> transform(std::vector<std::array<double, 2>>& places,
                                     const std::string& from, const std::string& to)
{
  const Registry registry;
  const auto coordinate = [](const std::array<double, 2>& place) {
    return proj_coord(place[0], place[1], 0, HUGE_VAL);
  };
  const Registry::Object operation =
      registry.operation(from, to, coordinate(places.empty() ? std::array{0.0, 0.0} : places[0]));
  if (!operation)
    return std::nullopt;
  Transformed result = registry.quality_of(operation);
  for (std::size_t i = 0; i < places.size() && !result.first_lost; ++i) {
    const PJ_XY image = proj_trans(operation.get(), PJ_FWD, coordinate(places[i])).xy;
    if (std::isfinite(image.x) && std::isfinite(image.y))
      places[i] = {image.x, image.y};
    else
      result.first_lost = i;
  }
  return result;
}

double worst_scale(const std::string& system, const std::vector<std::array<double, 2>>& places)
{
  constexpr double metres_per_step = 100;
  const Registry registry;
  const Registry::Object map = registry.ground_of(registry.find(system));
  const Registry::Object globe = registry.ground_of(registry.ask(proj_crs_get_geodetic_crs, map));
  if (!globe || proj_get_type(map.get()) != PJ_TYPE_PROJECTED_CRS)
    return 1;
  const Registry::Object inverse =
      registry.ask(proj_create_crs_to_crs_from_pj, map, globe.get(), nullptr, nullptr);
  const double step = metres_per_step / registry.unit_of(map).size;
  const double radians = registry.unit_of(globe).size;
  const std::pair<double, double> ellipsoid = registry.ellipsoid_of(globe);
  // In space, where the poles and the date line are like any other place.
  const auto on_ground = [&](double x, double y) {
    const PJ_XY angles = proj_trans(inverse.get(), PJ_FWD, proj_coord(x, y, 0, 0)).xy;
    const double sine = std::sin(angles.y * radians);
    const double radius = ellipsoid.first / std::sqrt(1 - ellipsoid.second * sine * sine);
    const double from_axis = radius * std::cos(angles.y * radians);
    return std::array{from_axis * std::cos(angles.x * radians),
                      from_axis * std::sin(angles.x * radians),
                      radius * (1 - ellipsoid.second) * sine};
  };

  double worst = 1;
  for (std::size_t i = 0; inverse && i < places.size(); ++i) {
    const auto [x, y] = places[i];
    const std::array steps{on_ground(x, y), on_ground(x + step, y), on_ground(x, y + step)};
    const auto dot = [&](std::size_t a, std::size_t b) {
      double sum = 0;
      for (std::size_t axis = 0; axis < 3; ++axis)
        sum += (steps[a][axis] - steps[0][axis]) * (steps[b][axis] - steps[0][axis]);
      return sum;
    };
    // The axes of Tissot's ellipse.
    const double mean = (dot(1, 1) + dot(2, 2)) / 2;
    const double spread = std::hypot(dot(1, 1) - mean, dot(1, 2));
    for (const double square : {mean - spread, mean + spread})
      if (const double scale = metres_per_step / std::sqrt(square);
          std::isnormal(scale) && std::fabs(scale - 1) > std::fabs(worst - 1))
        worst = scale;
  }
  return worst;
}

#else

bool has_registry()
{
  return false;
}

std::optional<Transformed> transform(std::vector<std::array<double, 2>>&, const std::string&,
                                     const std::string&)
{
  return std::nullopt;
}

double worst_scale(const std::string&, const std::vector<std::array<double, 2>>&)
{
  return 1;
}

#endif

} // namespace CGAL::Steiner_spanners::IO::internal
