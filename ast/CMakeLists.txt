file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(slp_ast STATIC ${sources})
target_link_libraries(slp_ast PUBLIC slp_lexer)
