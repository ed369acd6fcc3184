file(GLOB model_sources CONFIGURE_DEPENDS *.cpp common/*.cpp deliveries/*.cpp construction/*.cpp couriers/*.cpp
    learning/*.cpp roads/*.cpp today/*.cpp)
# A target of their own, for the lighter optimisation.
file(GLOB field_sources CONFIGURE_DEPENDS fields/*.cpp)
add_library(steadyplan_fields OBJECT ${field_sources})
target_include_directories(steadyplan_fields PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(steadyplan_fields PRIVATE ${STEADYPLAN_LIGHT_OPTIMISATION})
steadyplan_unite_by_folder(steadyplan_fields)

add_library(steadyplan_model STATIC ${model_sources} $<TARGET_OBJECTS:steadyplan_fields>)
target_include_directories(steadyplan_model PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(steadyplan_model PRIVATE Boost::headers ZLIB::ZLIB Threads::Threads)
target_include_directories(steadyplan_model SYSTEM PRIVATE ${OSMIUM_INCLUDE_DIR})
steadyplan_unite_by_folder(steadyplan_model)

file(GLOB_RECURSE io_sources CONFIGURE_DEPENDS io/*.cpp)
add_library(steadyplan_io STATIC ${io_sources})
target_link_libraries(steadyplan_io PUBLIC steadyplan_model PRIVATE Qt6::Core nlohmann_json::nlohmann_json PkgConfig::Uchardet
    PkgConfig::Zip PkgConfig::XlsxWriter)
target_compile_options(steadyplan_io PRIVATE ${STEADYPLAN_LIGHT_OPTIMISATION})
steadyplan_unite_by_folder(steadyplan_io)
