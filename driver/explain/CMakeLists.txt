file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(slp_explain STATIC ${sources})
target_link_libraries(slp_explain PUBLIC slp_lesson slp_gen)
