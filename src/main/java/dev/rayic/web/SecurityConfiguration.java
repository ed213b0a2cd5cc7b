package dev.rayic.web;

import jakarta.servlet.DispatcherType;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Puts every route behind the login, the role that it {@link Needs} and a CSRF token. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class SecurityConfiguration {
  private static final String POLICY =
      "default-src 'none'; style-src 'self'; script-src 'self'; img-src data:; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

  @Bean
  DelegatingFilterProxyRegistrationBean securityFilter() {
    return new DelegatingFilterProxyRegistrationBean("springSecurityFilterChain");
  }

  @Bean
  SecurityFilterChain routes(HttpSecurity http, Desk desk, RequestMappingHandlerMapping handlers) {
    return http.authorizeHttpRequests(
            routes -> {
              routes.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll();
              routes.requestMatchers("/login", "/desk.css", "/desk.js").permitAll();
              for (var route : handlers.getHandlerMethods().entrySet()) {
                Needs needs = route.getValue().getMethodAnnotation(Needs.class);
                String[] paths = route.getKey().getPatternValues().toArray(String[]::new);
                for (RequestMethod method : route.getKey().getMethodsCondition().getMethods()) {
                  if (needs != null) {
                    routes
                        .requestMatchers(method.asHttpMethod(), paths)
                        .hasAuthority(needs.value().name());
                  }
                }
              }
              routes.anyRequest().denyAll();
            })
        .authenticationManager(new LoginCheck(desk.accounts, desk.environment.operator().clock()))
        .formLogin(
            login ->
                login
                    .loginPage("/login")
                    .defaultSuccessUrl("/")
                    .failureHandler(
                        (request, response, failure) ->
                            response.sendRedirect(
                                failure instanceof LockedException
                                    ? "/login?paused"
                                    : "/login?wrong")))
        .logout(logout -> logout.logoutSuccessUrl("/login"))
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                    .referrerPolicy(
                        referrer ->
                            referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN)))
        .addFilterAfter(new RequestGate(desk), HeaderWriterFilter.class)
        .build();
  }
}
