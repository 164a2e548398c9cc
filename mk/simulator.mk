# What users compile: the simulator, as C99 and as C++, with both compilers.

.PHONY: lint-simulator
lint-strict: lint-simulator
lint-simulator: $(BUILD)/lcdbmp
	@mkdir -p $(BUILD)/lint-simulator && cd $(BUILD)/lint-simulator && \
		ROOT='$(CURDIR)' LCDBMP='$(abspath $<)' sh '$(CURDIR)/scripts/check-simulator.sh' $(STRICT_WARNINGS)
