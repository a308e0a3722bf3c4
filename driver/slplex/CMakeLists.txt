file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(slplex ${sources})
target_link_libraries(slplex PRIVATE slp_explain slp_gen slp_driver)
install(TARGETS slplex)
