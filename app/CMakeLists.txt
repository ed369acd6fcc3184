# The commands are a library, so that tests can call them.
file(GLOB command_sources CONFIGURE_DEPENDS cli/*.cpp study/*.cpp)
add_library(steadyplan_commands STATIC ${command_sources})
target_link_libraries(steadyplan_commands
    PUBLIC steadyplan_ui nlohmann_json::nlohmann_json
    PRIVATE CLI11::CLI11)
set_source_files_properties(cli/arguments.cpp PROPERTIES COMPILE_DEFINITIONS STEADYPLAN_VERSION="${PROJECT_VERSION}")
target_compile_options(steadyplan_commands PRIVATE ${STEADYPLAN_LIGHT_OPTIMISATION})
steadyplan_unite_by_folder(steadyplan_commands)

add_executable(steadyplan-cli cli_main.cpp)
target_link_libraries(steadyplan-cli PRIVATE steadyplan_commands)

add_executable(steadyplan desktop_main.cpp)
target_link_libraries(steadyplan PRIVATE steadyplan_ui)
target_compile_definitions(steadyplan PRIVATE STEADYPLAN_VERSION="${PROJECT_VERSION}")
