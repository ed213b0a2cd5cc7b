package dev.rayic.web;

import dev.rayic.app.approval.Accounts;
import jakarta.servlet.DispatcherType;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;

/** Who may use which route. A route that is not listed is refused. */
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
  SecurityFilterChain routes(HttpSecurity http, Desk desk) {
    return http.authorizeHttpRequests(
            routes ->
                routes
                    .dispatcherTypeMatchers(DispatcherType.ERROR)
                    .permitAll()
                    .requestMatchers("/login", "/desk.css", "/desk.js")
                    .permitAll()
                    .requestMatchers(
                        HttpMethod.GET,
                        "/",
                        "/files",
                        "/run",
                        "/task",
                        "/fund",
                        "/history",
                        "/download")
                    .hasAuthority(Accounts.Role.VIEWER.name())
                    .requestMatchers(HttpMethod.POST, "/history/reconcile")
                    .hasAuthority(Accounts.Role.VIEWER.name())
                    .requestMatchers(
                        HttpMethod.POST,
                        "/files",
                        "/files/replace",
                        "/files/remove",
                        "/files/fetch",
                        "/run",
                        "/fund/price",
                        "/history/reports")
                    .hasAuthority(Accounts.Role.PREPARER.name())
                    .requestMatchers(HttpMethod.POST, "/approve", "/reject", "/approve-clean")
                    .hasAuthority(Accounts.Role.APPROVER.name())
                    .anyRequest()
                    .denyAll())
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
