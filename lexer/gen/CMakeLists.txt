file(GLOB sources CONFIGURE_DEPENDS *.c spec/*.c regex/*.c automata/*.c tables/*.c emit/*.c)
add_library(slp_gen STATIC ${sources})
target_link_libraries(slp_gen PUBLIC slp_base)
