FROM mcr.microsoft.com/dotnet/sdk:10.0.401 AS build
WORKDIR /source
COPY .editorconfig Directory.Build.props Directory.Packages.props global.json README.md ./
COPY examples examples
COPY src src
RUN dotnet publish src/BrokerCutting.Cli --configuration Release --output app

FROM mcr.microsoft.com/dotnet/aspnet:10.0.12
ENV MASSTRANSIT_USAGE_TELEMETRY=false ASPNETCORE_HTTP_PORTS=
COPY --from=build /source/app /app
USER app
ENTRYPOINT ["/app/brokercut"]
CMD ["peer"]
