file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(steadyplan_ui STATIC ${ui_sources})
set_target_properties(steadyplan_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_link_libraries(steadyplan_ui PUBLIC steadyplan_io steadyplan_solvers steadyplan_resources Qt6::Widgets PRIVATE Qt6::Charts
    Qt6::Svg Qt6::PrintSupport Qt6::Network)
target_compile_definitions(steadyplan_ui PUBLIC QT_NO_KEYWORDS)
target_compile_options(steadyplan_ui PRIVATE ${STEADYPLAN_LIGHT_OPTIMISATION})
target_precompile_headers(steadyplan_ui PRIVATE ${STEADYPLAN_STANDARD_HEADERS} <QtWidgets>)
steadyplan_unite_by_folder(steadyplan_ui)
