package dev.rayic.web;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.security.web.savedrequest.NullRequestCache;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Puts every route behind the login, the role that it {@link Needs} and a CSRF token. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class SecurityConfiguration {
  private static final String POLICY =
      "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src data:; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

  @Bean
  DelegatingFilterProxyRegistrationBean securityFilter() {
    DelegatingFilterProxyRegistrationBean filter =
        new DelegatingFilterProxyRegistrationBean("springSecurityFilterChain");
    // An error page too must know who is logged in, to show the menu.
    filter.setDispatcherTypes(DispatcherType.REQUEST, DispatcherType.ERROR);
    return filter;
  }

  @Bean
  SecurityFilterChain routes(HttpSecurity http, Desk desk, RequestMappingHandlerMapping handlers) {
    LoginDetour detour = new LoginDetour(pages(handlers));
    return http.authorizeHttpRequests(routes -> allow(routes, handlers))
        .requestCache(cache -> cache.requestCache(new NullRequestCache()))
        .exceptionHandling(
            failures ->
                failures
                    .authenticationEntryPoint(
                        (request, response, why) -> detour.toLogin(request, response))
                    .accessDeniedHandler(
                        (request, response, why) -> deny(request, response, detour)))
        .authenticationManager(desk.logins)
        .formLogin(
            login ->
                login
                    .loginPage("/login")
                    .successHandler((request, response, who) -> detour.back(request, response))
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
        .addFilterAfter(new RequestGate(desk, detour), HeaderWriterFilter.class)
        .build();
  }

  private static void deny(
      HttpServletRequest request, HttpServletResponse response, LoginDetour detour)
      throws IOException {
    if (Visit.loggedIn().isEmpty()) {
      // A form's token ends with its login.
      detour.toLogin(request, response);
    } else {
      boolean noPage =
          request.getMethod().equals("GET") && !detour.pages().contains(request.getServletPath());
      response.sendError((noPage ? HttpStatus.NOT_FOUND : HttpStatus.FORBIDDEN).value());
    }
  }

  private static void allow(
      AuthorizeHttpRequestsConfigurer<HttpSecurity>.AuthorizationManagerRequestMatcherRegistry
          routes,
      RequestMappingHandlerMapping handlers) {
    routes.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll();
    routes
        .requestMatchers("/login", FirstAdminController.ROUTE, "/desk.css", "/desk.js")
        .permitAll();
    for (var route : handlers.getHandlerMethods().entrySet()) {
      Needs needs = route.getValue().getMethodAnnotation(Needs.class);
      String[] paths = route.getKey().getPatternValues().toArray(String[]::new);
      for (RequestMethod method : route.getKey().getMethodsCondition().getMethods()) {
        if (needs != null) {
          routes.requestMatchers(method.asHttpMethod(), paths).hasAuthority(needs.value().name());
        }
      }
    }
    routes.anyRequest().denyAll();
  }

  private static Set<String> pages(RequestMappingHandlerMapping handlers) {
    return handlers.getHandlerMethods().entrySet().stream()
        .filter(route -> route.getValue().hasMethodAnnotation(Needs.class))
        .map(Map.Entry::getKey)
        .filter(route -> route.getMethodsCondition().getMethods().contains(RequestMethod.GET))
        .flatMap(route -> route.getPatternValues().stream())
        .collect(Collectors.toSet());
  }
}
