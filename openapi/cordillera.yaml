openapi: 3.0.1
info:
  description: "Prices equity exotics. Rates, volatilities, returns and barriers are\
    \ decimals: 20% is 0.2. Requests are strict, so an unknown field is refused; absent\
    \ and null mean the same. A body may be sent with Content-Encoding: gzip, and\
    \ the limit on its size then applies to the inflated bytes too."
  title: Cordillera
  version: "1"
servers:
- url: /
security:
- bearer: []
- {}
paths:
  /v1/batches:
    post:
      description: "Prices many trades, and each under many scenarios. With Accept:\
        \ application/x-ndjson, results stream a line each; with text/csv, a row for\
        \ each trade and figure."
      operationId: priceBatch
      requestBody:
        content:
          application/json:
            examples:
              book:
                value:
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: IDX
                      spot: 6800
                    - dividendYield: 0.02
                      name: ACME
                      spot: 140
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  scenarios:
                  - correlationShift: 0.2
                    name: crash
                    spotShift: -0.2
                    volatilityShift: 0.15
                  - assets:
                    - ACME
                    name: ACME alone
                    spotShift: -0.3
                  - daysForward: 30
                    name: "a month on, lower"
                    spotShift: -0.05
                  trades:
                  - contract:
                      schedule:
                        calendar: XNYS
                        endDate: 2027-06-17
                        frequency: 1D
                        startDate: 2026-12-24
                        type: CALENDAR
                      type: VARIANCE_SWAP
                      underlying: IDX
                      vegaNotional: 100000
                      volatilityStrike: 0.2
                    greeks:
                    - VEGA
                    - FAIR_VEGA
                    - THETA
                    id: swap
                    model:
                      kappa: 1.15
                      rho: -0.64
                      sigma: 0.39
                      theta: 0.0348
                      type: HESTON
                      v0: 0.0348
                  - contract:
                      expiryDate: 2027-01-15
                      notional: 500
                      optionType: PUT
                      position: SHORT
                      strike: 6500
                      type: EUROPEAN
                      underlying: IDX
                    greeks:
                    - DELTA
                    - GAMMA
                    - VEGA
                    - THETA
                    id: put
                    model:
                      type: BLACK_SCHOLES
                      volatility: 0.21
                  - contract:
                      initialLevels:
                      - asset: IDX
                        level: 6500
                      - asset: ACME
                        level: 150
                      notional: 1000000
                      schedule:
                        endYears: 2
                        periods: 1
                        startYears: -0.5
                        type: UNIFORM
                      type: EVEREST
                    greeks:
                    - DELTA
                    - VEGA
                    - CORRELATION
                    id: worst-of
                    model:
                      correlation:
                      - - 1
                        - 0.6
                      - - 0.6
                        - 1
                      marginals:
                      - asset: IDX
                        model:
                          type: BLACK_SCHOLES
                          volatility: 0.2
                      - asset: ACME
                        model:
                          type: BLACK_SCHOLES
                          volatility: 0.32
                      type: BASKET
              forward-variance-variants:
                value:
                  market:
                    assets:
                    - dividendYield: 0.02
                      name: SPX
                      spot: 100
                    rate: 0.03
                  trades:
                  - contract:
                      globalCap: 1
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      strike: 0.4
                      type: SWING_CLIQUET
                    id: swing/black-scholes
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: false
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 0
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      globalFloor: 0
                      localCap: 0.02
                      localFloor: -0.02
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      type: CLIQUET
                    id: accumulator/black-scholes
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: false
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 0
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      coupon: 0.4
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      type: REVERSE_CLIQUET
                    id: reverse/black-scholes
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: false
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 0
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      globalCap: 1
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      strike: 0.4
                      type: SWING_CLIQUET
                    id: swing/forward-skew
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: true
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 0
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      globalFloor: 0
                      localCap: 0.02
                      localFloor: -0.02
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      type: CLIQUET
                    id: accumulator/forward-skew
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: true
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 0
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      coupon: 0.4
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      type: REVERSE_CLIQUET
                    id: reverse/forward-skew
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: true
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 0
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      globalCap: 1
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      strike: 0.4
                      type: SWING_CLIQUET
                    id: swing/vol-of-vol
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: false
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 4
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      globalFloor: 0
                      localCap: 0.02
                      localFloor: -0.02
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      type: CLIQUET
                    id: accumulator/vol-of-vol
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: false
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 4
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      coupon: 0.4
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      type: REVERSE_CLIQUET
                    id: reverse/vol-of-vol
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: false
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 4
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      globalCap: 1
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      strike: 0.4
                      type: SWING_CLIQUET
                    id: swing/full
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: true
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 4
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      globalFloor: 0
                      localCap: 0.02
                      localFloor: -0.02
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      type: CLIQUET
                    id: accumulator/full
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: true
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 4
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
                  - contract:
                      coupon: 0.4
                      notional: 100
                      schedule:
                        endYears: 3
                        periods: 12
                        type: UNIFORM
                      type: REVERSE_CLIQUET
                    id: reverse/full
                    method:
                      tolerance: 0.03
                      type: AUTO
                    model:
                      forwardSkew: true
                      forwardVariances:
                      - endYears: 3
                        variance: 0.05929225
                      k1: 4
                      k2: 0.25
                      kJump: 3
                      omega: 4
                      periodYears: 0.25
                      referenceSmile:
                        jumpIntensity: 2.6
                        jumpMean: -0.1227
                        jumpVolatility: 0.06052
                        volatility: 0.1035
                      rho12: 0
                      rhoSpot1: -0.7
                      rhoSpot2: -0.4
                      theta: 0.3
                      type: FORWARD_VARIANCE
                      varianceJumpMean: 0.25
              quote-scenarios:
                value:
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: IDX
                      quotes:
                      - expiryDate: 2027-01-15
                        impliedVolatility: 0.2559
                        strike: 5800
                      - expiryDate: 2027-01-15
                        impliedVolatility: 0.2096
                        strike: 6300
                      - expiryDate: 2027-01-15
                        impliedVolatility: 0.17
                        strike: 6800
                      - expiryDate: 2027-01-15
                        impliedVolatility: 0.1358
                        strike: 7300
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.244
                        strike: 5800
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2079
                        strike: 6300
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.177
                        strike: 6800
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1503
                        strike: 7300
                      - expiryDate: 2027-09-17
                        impliedVolatility: 0.2334
                        strike: 5800
                      - expiryDate: 2027-09-17
                        impliedVolatility: 0.2084
                        strike: 6300
                      - expiryDate: 2027-09-17
                        impliedVolatility: 0.187
                        strike: 6800
                      - expiryDate: 2027-09-17
                        impliedVolatility: 0.1685
                        strike: 7300
                      spot: 6800
                    rate: 0.035
                    valuationDate: 2026-10-30
                  scenarios:
                  - moves:
                    - asset: IDX
                      quoteShifts:
                      - expiryDate: 2027-01-15
                        shift: 0.04
                      - expiryDate: 2027-09-17
                        shift: 0.015
                      skewShift: 0.05
                      spotShift: -0.05
                    name: sell-off
                    refit: true
                  - moves:
                    - asset: IDX
                      dividendShift: -0.005
                    name: dividend cut
                  trades:
                  - contract:
                      expiryDate: 2027-03-19
                      notional: 500
                      optionType: PUT
                      strike: 6500
                      type: EUROPEAN
                      underlying: IDX
                    id: on a fit
                    model:
                      family: HESTON
                      type: FIT_TO_QUOTES
                  - contract:
                      expiryDate: 2027-03-19
                      notional: 500
                      optionType: PUT
                      strike: 6500
                      type: EUROPEAN
                      underlying: IDX
                    id: on the surface
                    model:
                      type: IMPLIED_SURFACE
              value-at-risk:
                value:
                  groupBy:
                  - book
                  historicalScenarios:
                    count: 20
                  market:
                    assets:
                    - dividendYield: 0.012
                      fixings:
                      - fixingDate: 2026-10-02
                        price: 7138.9
                      - fixingDate: 2026-10-05
                        price: 7017.0
                      - fixingDate: 2026-10-06
                        price: 6925.4
                      - fixingDate: 2026-10-07
                        price: 6992.8
                      - fixingDate: 2026-10-08
                        price: 6840.4
                      - fixingDate: 2026-10-09
                        price: 6875.5
                      - fixingDate: 2026-10-12
                        price: 6927.3
                      - fixingDate: 2026-10-13
                        price: 7025.6
                      - fixingDate: 2026-10-14
                        price: 6999.5
                      - fixingDate: 2026-10-15
                        price: 7018.2
                      - fixingDate: 2026-10-16
                        price: 7061.8
                      - fixingDate: 2026-10-19
                        price: 7044.5
                      - fixingDate: 2026-10-20
                        price: 6972.0
                      - fixingDate: 2026-10-21
                        price: 6929.6
                      - fixingDate: 2026-10-22
                        price: 6911.2
                      - fixingDate: 2026-10-23
                        price: 6976.5
                      - fixingDate: 2026-10-26
                        price: 6970.9
                      - fixingDate: 2026-10-27
                        price: 6841.4
                      - fixingDate: 2026-10-28
                        price: 6765.8
                      - fixingDate: 2026-10-29
                        price: 6803.3
                      - fixingDate: 2026-10-30
                        price: 6800
                      name: IDX
                      spot: 6800
                    - dividendYield: 0.02
                      fixings:
                      - fixingDate: 2026-10-02
                        price: 135.71
                      - fixingDate: 2026-10-05
                        price: 136.22
                      - fixingDate: 2026-10-06
                        price: 135.97
                      - fixingDate: 2026-10-07
                        price: 137.84
                      - fixingDate: 2026-10-08
                        price: 136.57
                      - fixingDate: 2026-10-09
                        price: 137.12
                      - fixingDate: 2026-10-12
                        price: 138.2
                      - fixingDate: 2026-10-13
                        price: 142.24
                      - fixingDate: 2026-10-14
                        price: 142.38
                      - fixingDate: 2026-10-15
                        price: 147.29
                      - fixingDate: 2026-10-16
                        price: 145.13
                      - fixingDate: 2026-10-19
                        price: 146.23
                      - fixingDate: 2026-10-20
                        price: 148.46
                      - fixingDate: 2026-10-21
                        price: 142.38
                      - fixingDate: 2026-10-22
                        price: 141.05
                      - fixingDate: 2026-10-23
                        price: 142.81
                      - fixingDate: 2026-10-26
                        price: 144.31
                      - fixingDate: 2026-10-27
                        price: 143.65
                      - fixingDate: 2026-10-28
                        price: 141.13
                      - fixingDate: 2026-10-29
                        price: 141.11
                      - fixingDate: 2026-10-30
                        price: 140
                      name: ACME
                      spot: 140
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-10-30
                  trades:
                  - contract:
                      expiryDate: 2027-03-19
                      notional: 500
                      optionType: PUT
                      position: SHORT
                      strike: 6500
                      type: EUROPEAN
                      underlying: IDX
                    greekUnits: DESK
                    greeks:
                    - DELTA
                    id: sold put
                    model:
                      type: BLACK_SCHOLES
                      volatility: 0.21
                    tags:
                      book: INDEX
                  - contract:
                      expiryDate: 2027-03-19
                      notional: 400
                      optionType: PUT
                      strike: 6000
                      type: EUROPEAN
                      underlying: IDX
                    greekUnits: DESK
                    greeks:
                    - DELTA
                    id: hedge
                    model:
                      type: BLACK_SCHOLES
                      volatility: 0.25
                    tags:
                      book: INDEX
                  - contract:
                      expiryDate: 2027-03-19
                      notional: 10000
                      optionType: CALL
                      strike: 150
                      type: EUROPEAN
                      underlying: ACME
                    greekUnits: DESK
                    greeks:
                    - DELTA
                    id: call
                    model:
                      type: BLACK_SCHOLES
                      volatility: 0.32
                    tags:
                      book: STOCK
                  valueAtRisk:
                    levels:
                    - 0.9
            schema:
              $ref: "#/components/schemas/BatchRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BatchResult"
            application/x-ndjson:
              schema:
                type: string
            text/csv:
              schema:
                type: string
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Prices many trades, and each under many scenarios."
      tags:
      - Batches
  /v1/calibrations:
    post:
      operationId: calibrate
      requestBody:
        content:
          application/json:
            examples:
              forward-variance:
                value:
                  family: FORWARD_VARIANCE
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      quotes:
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2849
                        strike: 5600
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2387
                        strike: 6200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1924
                        strike: 6800
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1667
                        strike: 7200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1535
                        strike: 7600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.2598
                        strike: 5600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.226
                        strike: 6200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1936
                        strike: 6800
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1747
                        strike: 7200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1608
                        strike: 7600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2419
                        strike: 5600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2177
                        strike: 6200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1952
                        strike: 6800
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1817
                        strike: 7200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1702
                        strike: 7600
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  volatilityOfVolatility:
                  - tenorYears: 0.25
                    volatility: 0.7
                  - tenorYears: 1
                    volatility: 0.4
              heston:
                value:
                  family: HESTON
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      quotes:
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2849
                        strike: 5600
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2387
                        strike: 6200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1924
                        strike: 6800
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1667
                        strike: 7200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1535
                        strike: 7600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.2598
                        strike: 5600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.226
                        strike: 6200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1936
                        strike: 6800
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1747
                        strike: 7200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1608
                        strike: 7600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2419
                        strike: 5600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2177
                        strike: 6200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1952
                        strike: 6800
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1817
                        strike: 7200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1702
                        strike: 7600
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
              two-factor-bergomi-with-vix:
                value:
                  family: BERGOMI_TWO_FACTOR
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      quotes:
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2849
                        strike: 5600
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2387
                        strike: 6200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1924
                        strike: 6800
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1667
                        strike: 7200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1535
                        strike: 7600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.2598
                        strike: 5600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.226
                        strike: 6200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1936
                        strike: 6800
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1747
                        strike: 7200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1608
                        strike: 7600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2419
                        strike: 5600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2177
                        strike: 6200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1952
                        strike: 6800
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1817
                        strike: 7200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1702
                        strike: 7600
                      spot: 6800
                      varianceSwapQuotes:
                      - expiryDate: 2027-12-17
                        volatilityStrike: 0.215
                      volatilityIndex:
                        futures:
                        - expiryDate: 2027-01-20
                          price: 19.9
                        - expiryDate: 2027-02-17
                          price: 19.5
                        - expiryDate: 2027-03-17
                          price: 19.2
                        quotes:
                        - expiryDate: 2027-01-20
                          impliedVolatility: 0.95
                          strike: 20
                        - expiryDate: 2027-02-17
                          impliedVolatility: 0.87
                          strike: 20
                        - expiryDate: 2027-03-17
                          impliedVolatility: 0.8
                          strike: 19
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
            schema:
              $ref: "#/components/schemas/CalibrationRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrationResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Fits a model to an asset's quotes, or finds that fit in the cache."
      tags:
      - Calibrations
  /v1/calibrations/{id}:
    get:
      operationId: getCalibration
      parameters:
      - description: The calibrationId that the calibration answered with.
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CalibrationResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Reads a fit from the cache.
      tags:
      - Calibrations
  /v1/capabilities:
    get:
      operationId: getCapabilities
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Capabilities"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Lists which contracts, models and methods go together, and the limits\
        \ in force."
      tags:
      - Capabilities
  /v1/cliquets/price:
    post:
      operationId: priceCliquet
      requestBody:
        content:
          application/json:
            examples:
              cap-for-a-budget:
                value:
                  contract:
                    globalFloor: 0
                    localCap: 0.02
                    notional: 1000000
                    periodsPerCoupon: 12
                    schedule:
                      calendar: XNYS
                      endDate: 2029-12-24
                      frequency: 1M
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: CLIQUET
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    type: BLACK_SCHOLES
                    volatility: 0.18
                  solve:
                    field: /localCap
                    presentValue: 60000
              cliquet:
                value:
                  contract:
                    globalFloor: 0
                    localCap: 0.03
                    localFloor: -0.03
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2027-12-24
                      frequency: 1M
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: CLIQUET
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              fitted-to-quotes:
                value:
                  contract:
                    globalFloor: 0
                    localCap: 0.03
                    localFloor: -0.03
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2027-11-24
                      frequency: 1M
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: CLIQUET
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      quotes:
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2849
                        strike: 5600
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2387
                        strike: 6200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1924
                        strike: 6800
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1667
                        strike: 7200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1535
                        strike: 7600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.2598
                        strike: 5600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.226
                        strike: 6200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1936
                        strike: 6800
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1747
                        strike: 7200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1608
                        strike: 7600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2419
                        strike: 5600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2177
                        strike: 6200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1952
                        strike: 6800
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1817
                        strike: 7200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1702
                        strike: 7600
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    family: HESTON
                    type: FIT_TO_QUOTES
              local-stochastic:
                value:
                  contract:
                    globalFloor: 0
                    localCap: 0.03
                    localFloor: -0.03
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2027-11-24
                      frequency: 1M
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: CLIQUET
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      quotes:
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2849
                        strike: 5600
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2387
                        strike: 6200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1924
                        strike: 6800
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1667
                        strike: 7200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1535
                        strike: 7600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.2598
                        strike: 5600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.226
                        strike: 6200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1936
                        strike: 6800
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1747
                        strike: 7200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1608
                        strike: 7600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2419
                        strike: 5600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2177
                        strike: 6200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1952
                        strike: 6800
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1817
                        strike: 7200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1702
                        strike: 7600
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  method:
                    tolerance: 2000
                    type: MONTE_CARLO
                  model:
                    mixing: 0.8
                    stochastic:
                      kappa: 2
                      rho: -0.7
                      sigma: 0.7
                      theta: 0.045
                      type: HESTON
                      v0: 0.04
                    type: LOCAL_STOCHASTIC
              napoleon:
                value:
                  contract:
                    coupon: 0.1
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2027-12-24
                      frequency: 1M
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: NAPOLEON
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              reverse-cliquet:
                value:
                  contract:
                    coupon: 0.25
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2027-12-24
                      frequency: 1M
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: REVERSE_CLIQUET
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              swing-cliquet:
                value:
                  contract:
                    globalCap: 0.3
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2027-12-24
                      frequency: 1M
                      startDate: 2026-12-24
                      type: CALENDAR
                    strike: 0.03
                    type: SWING_CLIQUET
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
            schema:
              $ref: "#/components/schemas/CliquetPriceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Prices a cliquet, reverse cliquet, swing cliquet or Napoleon."
      tags:
      - Prices
  /v1/jobs:
    get:
      operationId: listJobs
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobList"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Lists the caller's jobs.
      tags:
      - Jobs
    post:
      operationId: submitJob
      parameters:
      - description: A name for this submission. Sending the same request under it
          again gives the same job.
        in: header
        name: Idempotency-Key
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BatchRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Stores a batch as a job, which then finishes whatever becomes of the\
        \ caller or of any replica."
      tags:
      - Jobs
  /v1/jobs/{id}:
    delete:
      description: "Cancels a job that has not ended, and keeps its leading results.\
        \ Removes one that has ended, with its results."
      operationId: deleteJob
      parameters:
      - description: The jobId that submitting it answered with.
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: It had not ended. This is its state now.
        "204":
          description: "It had ended, and is removed."
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Cancels a job that has not ended, and keeps its leading results."
      tags:
      - Jobs
    get:
      operationId: getJob
      parameters:
      - description: The jobId that submitting it answered with.
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Reads a job's status and progress.
      tags:
      - Jobs
  /v1/jobs/{id}/results:
    get:
      description: "Reads a job's results, in any form of a batch's answer. Until\
        \ the job is DONE they are the leading ones that are ready, with no totals."
      operationId: getJobResults
      parameters:
      - description: The jobId that submitting it answered with.
        in: path
        name: id
        required: true
        schema:
          type: string
      - description: "How many leading results to leave out, such as those already\
          \ read; default 0."
        in: query
        name: after
        required: false
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 0
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobResults"
            application/x-ndjson:
              schema:
                type: string
            text/csv:
              schema:
                type: string
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Reads a job's results, in any form of a batch's answer."
      tags:
      - Jobs
  /v1/markets:
    post:
      description: Stores a market. Any request may then give its marketId in place
        of it.
      operationId: storeMarket
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Market"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredMarket"
          description: Created
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Stores a market.
      tags:
      - Markets
  /v1/markets/{id}:
    delete:
      description: Removes a stored market. Jobs that were submitted with it have
        their own copy.
      operationId: deleteMarket
      parameters:
      - description: The marketId that storing it answered with.
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Removes a stored market.
      tags:
      - Markets
    get:
      operationId: getMarket
      parameters:
      - description: The marketId that storing it answered with.
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Market"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Reads a stored market.
      tags:
      - Markets
  /v1/mountain-ranges/price:
    post:
      operationId: priceMountainRange
      requestBody:
        content:
          application/json:
            examples:
              altiplano:
                value:
                  contract:
                    allowedBreaches: 1
                    coupon: 0.3
                    lowerBarrier: 0.6
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2029-12-24
                      frequency: 6M
                      startDate: 2026-12-24
                      type: CALENDAR
                    strike: 1
                    type: ALTIPLANO
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - name: BRAVO
                      spot: 45
                    - dividendYield: 0.025
                      name: CHARLIE
                      spot: 310
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    correlation:
                    - - 1
                      - 0.5
                      - 0.3
                    - - 0.5
                      - 1
                      - 0.4
                    - - 0.3
                      - 0.4
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.22
                    - asset: BRAVO
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.35
                    - asset: CHARLIE
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.27
                    type: BASKET
              annapurna:
                value:
                  contract:
                    coupon: 0.4
                    lowerBarrier: 0.6
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2029-12-24
                      frequency: 6M
                      startDate: 2026-12-24
                      type: CALENDAR
                    strike: 1
                    type: ANNAPURNA
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - name: BRAVO
                      spot: 45
                    - dividendYield: 0.025
                      name: CHARLIE
                      spot: 310
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    correlation:
                    - - 1
                      - 0.5
                      - 0.3
                    - - 0.5
                      - 1
                      - 0.4
                    - - 0.3
                      - 0.4
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.22
                    - asset: BRAVO
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.35
                    - asset: CHARLIE
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.27
                    type: BASKET
              atlas:
                value:
                  contract:
                    dropBest: 1
                    dropWorst: 1
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2029-12-24
                      frequency: 1Y
                      startDate: 2026-12-24
                      type: CALENDAR
                    strike: 1
                    type: ATLAS
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - name: BRAVO
                      spot: 45
                    - dividendYield: 0.025
                      name: CHARLIE
                      spot: 310
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    correlation:
                    - - 1
                      - 0.5
                      - 0.3
                    - - 0.5
                      - 1
                      - 0.4
                    - - 0.3
                      - 0.4
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.22
                    - asset: BRAVO
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.35
                    - asset: CHARLIE
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.27
                    type: BASKET
              everest:
                value:
                  contract:
                    coupon: 0.1
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2029-12-24
                      frequency: 1Y
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: EVEREST
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - name: BRAVO
                      spot: 45
                    - dividendYield: 0.025
                      name: CHARLIE
                      spot: 310
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    correlation:
                    - - 1
                      - 0.5
                      - 0.3
                    - - 0.5
                      - 1
                      - 0.4
                    - - 0.3
                      - 0.4
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.22
                    - asset: BRAVO
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.35
                    - asset: CHARLIE
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.27
                    type: BASKET
              himalaya:
                value:
                  contract:
                    aggregation: AVERAGE
                    globalFloor: 0
                    notional: 1000000
                    schedule:
                      calendar: XNYS
                      endDate: 2029-12-24
                      frequency: 1Y
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: HIMALAYA
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - name: BRAVO
                      spot: 45
                    - dividendYield: 0.025
                      name: CHARLIE
                      spot: 310
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    correlation:
                    - - 1
                      - 0.5
                      - 0.3
                    - - 0.5
                      - 1
                      - 0.4
                    - - 0.3
                      - 0.4
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.22
                    - asset: BRAVO
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.35
                    - asset: CHARLIE
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.27
                    type: BASKET
              quanto-everest:
                value:
                  contract:
                    coupon: 0.1
                    currency: USD
                    notional: 1000000
                    schedule:
                      endYears: 3
                      periods: 1
                      startYears: 0
                      type: UNIFORM
                    type: EVEREST
                  greeks:
                  - FX_VEGA
                  - FX_CORRELATION
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - currency: EUR
                      fxCorrelation: 0.1
                      name: BRAVO
                      spot: 45
                    - currency: JPY
                      dividendYield: 0.025
                      fxCorrelation: -0.4
                      name: CHARLIE
                      spot: 3100
                    currencies:
                    - currency: EUR
                      fxRate: 1.1
                      fxVolatility: 0.08
                      rate: 0.02
                    - currency: JPY
                      fxRate: 0.0066
                      fxVolatility: 0.1
                      rate: 0.005
                    currency: USD
                    rate: 0.035
                  model:
                    correlation:
                    - - 1
                      - 0.5
                      - 0.3
                    - - 0.5
                      - 1
                      - 0.4
                    - - 0.3
                      - 0.4
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.22
                    - asset: BRAVO
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.35
                    - asset: CHARLIE
                      model:
                        kappa: 2
                        rho: -0.6
                        sigma: 0.5
                        theta: 0.07
                        type: HESTON
                        v0: 0.06
                    type: BASKET
            schema:
              $ref: "#/components/schemas/MountainRangePriceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Prices an Everest, Atlas, Altiplano, Annapurna or Himalaya."
      tags:
      - Prices
  /v1/option-chains:
    post:
      operationId: readOptionChain
      parameters:
      - description: The day the quotes are from (ISO 8601); a file's stamp is often
          the day of the download.
        example: 2026-12-24
        in: query
        name: valuationDate
        required: true
        schema:
          type: string
          format: date
      - description: "Name of the asset; by default the file's symbol, or UNDERLYING."
        example: ACME
        in: query
        name: name
        required: false
        schema:
          type: string
          maxLength: 200
          minLength: 1
      - description: "Price of the asset, in currency; by default the file's, or else\
          \ estimated from the first forwards."
        example: "100"
        in: query
        name: spot
        required: false
        schema:
          type: number
          format: double
          maximum: 1000000000000000
          minimum: 0.000000000001
      - description: "Flat zero rate, a continuously compounded decimal per year;\
          \ by default rates come from put-call parity."
        in: query
        name: rate
        required: false
        schema:
          type: number
          format: double
          maximum: 1
          minimum: -1
      - description: "The only option root to read, such as SPXW; by default all that\
          \ belong to one chain."
        in: query
        name: root
        required: false
        schema:
          type: string
          maxLength: 200
          minLength: 1
      - description: Order of day and month in dates such as 03/04/2027; needed only
          where the file leaves it open.
        in: query
        name: dateOrder
        required: false
        schema:
          $ref: "#/components/schemas/DateOrder"
      - description: "The mark before the decimals in numbers such as 5,000; needed\
          \ only where the file leaves it open."
        in: query
        name: decimalMark
        required: false
        schema:
          $ref: "#/components/schemas/DecimalMark"
      - description: "How the options may be exercised; default EUROPEAN, with a warning\
          \ if the prices show early exercise."
        in: query
        name: exercise
        required: false
        schema:
          $ref: "#/components/schemas/ExerciseStyle"
      - description: "The expiry of a file that does not state it; in a file that\
          \ does, the only expiry to read."
        in: query
        name: expiryDate
        required: false
        schema:
          type: string
          format: date
      - description: What the bid and ask columns hold; needed only where they do
          not behave as prices.
        in: query
        name: values
        required: false
        schema:
          $ref: "#/components/schemas/QuotedValues"
      - description: "Which to keep where AM-settled and PM-settled options share\
          \ a date; default PM, with a warning."
        in: query
        name: settlement
        required: false
        schema:
          $ref: "#/components/schemas/SettlementTime"
      - description: Name of the workbook's sheet to read; needed only where several
          hold a chain.
        in: query
        name: sheet
        required: false
        schema:
          type: string
          maxLength: 200
          minLength: 1
      requestBody:
        content:
          text/csv:
            examples:
              plain-table:
                value: |
                  expiry,strike,type,bid,ask
                  2027-06-17,85,call,17.11,17.17
                  2027-06-17,85,put,1.27,1.33
                  2027-06-17,90,call,12.92,12.98
                  2027-06-17,90,put,2.00,2.06
                  2027-06-17,95,call,9.11,9.17
                  2027-06-17,95,put,3.10,3.16
                  2027-06-17,100,call,5.82,5.88
                  2027-06-17,100,put,4.73,4.79
                  2027-06-17,105,call,3.25,3.31
                  2027-06-17,105,put,7.07,7.13
                  2027-06-17,110,call,1.54,1.60
                  2027-06-17,110,put,10.28,10.34
                  2027-06-17,115,call,0.62,0.68
                  2027-06-17,115,put,14.28,14.34
                  2027-12-17,85,call,19.19,19.25
                  2027-12-17,85,put,2.49,2.55
                  2027-12-17,90,call,15.33,15.39
                  2027-12-17,90,put,3.46,3.52
                  2027-12-17,95,call,11.79,11.85
                  2027-12-17,95,put,4.76,4.82
                  2027-12-17,100,call,8.65,8.71
                  2027-12-17,100,put,6.44,6.50
                  2027-12-17,105,call,5.99,6.05
                  2027-12-17,105,put,8.61,8.67
                  2027-12-17,110,call,3.88,3.94
                  2027-12-17,110,put,11.33,11.39
                  2027-12-17,115,call,2.34,2.40
                  2027-12-17,115,put,14.63,14.69
            schema:
              type: string
        description: "The file as it was downloaded, under any content type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OptionChain"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Turns a downloaded option chain into a market.
      tags:
      - Chains
  /v1/pnl-explains:
    post:
      operationId: explainPnl
      requestBody:
        content:
          application/json:
            examples:
              weekend:
                value:
                  from:
                    assets:
                    - dividendYield: 0.013
                      fixings:
                      - fixingDate: 2026-06-10
                        price: 5020
                      - fixingDate: 2026-06-11
                        price: 4985
                      - fixingDate: 2026-06-12
                        price: 5000
                      name: SPX
                      quotes:
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.33
                        strike: 3500
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.27
                        strike: 4000
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.22
                        strike: 4500
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.18
                        strike: 5000
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.15
                        strike: 5500
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.145
                        strike: 6000
                      spot: 5000
                    currency: USD
                    rate: 0.04
                    valuationDate: 2026-06-12
                  groupBy:
                  - desk
                  to:
                    assets:
                    - dividendYield: 0.013
                      fixings:
                      - fixingDate: 2026-06-10
                        price: 5020
                      - fixingDate: 2026-06-11
                        price: 4985
                      - fixingDate: 2026-06-12
                        price: 5000
                      - fixingDate: 2026-06-15
                        price: 4910
                      name: SPX
                      quotes:
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.34
                        strike: 3500
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.28
                        strike: 4000
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.232
                        strike: 4500
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.19
                        strike: 5000
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.158
                        strike: 5500
                      - expiryDate: 2026-09-18
                        impliedVolatility: 0.15
                        strike: 6000
                      spot: 4910
                    currency: USD
                    rate: 0.0395
                    valuationDate: 2026-06-15
                  trades:
                  - contract:
                      expectedReturns: 69
                      schedule:
                        calendar: XNYS
                        endDate: 2026-09-18
                        frequency: 1D
                        startDate: 2026-06-10
                        type: CALENDAR
                      type: VARIANCE_SWAP
                      vegaNotional: 100000
                      volatilityStrike: 0.2
                    id: variance
                    model:
                      type: IMPLIED_SURFACE
                    tags:
                      desk: volatility
                  - contract:
                      expiryDate: 2026-09-18
                      notional: 2000
                      optionType: PUT
                      position: SHORT
                      strike: 4800
                      type: EUROPEAN
                    id: hedge
                    model:
                      type: IMPLIED_SURFACE
                    tags:
                      desk: flow
            schema:
              $ref: "#/components/schemas/PnlExplainRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PnlExplainResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Explains a book's profit between two markets: by repricing step by\
        \ step, and by the first day's Greeks."
      tags:
      - Batches
  /v1/price-histories:
    post:
      operationId: readPriceHistories
      parameters:
      - description: "Name of the file's one asset, or the only one to read of several;\
          \ by default the file's names, or UNDERLYING."
        example: ZZX
        in: query
        name: name
        required: false
        schema:
          type: string
          maxLength: 200
          minLength: 1
      - description: Order of day and month in dates such as 03/04/2026; needed only
          where the file leaves it open.
        in: query
        name: dateOrder
        required: false
        schema:
          $ref: "#/components/schemas/DateOrder"
      - description: "The mark before the decimals in numbers such as 5,000; needed\
          \ only where the file leaves it open."
        in: query
        name: decimalMark
        required: false
        schema:
          $ref: "#/components/schemas/DecimalMark"
      - description: Name of the workbook's sheet to read; needed only where several
          hold a history.
        in: query
        name: sheet
        required: false
        schema:
          type: string
          maxLength: 200
          minLength: 1
      requestBody:
        content:
          text/csv:
            examples:
              daily-closes:
                value: |
                  Date,Open,High,Low,Close,Adj Close,Volume
                  2026-05-26,4911.72,4919.72,4901.72,4910.72,4812.51,1000
                  2026-05-27,4978.37,4986.37,4968.37,4977.37,4877.82,1000
                  2026-05-28,4915.85,4923.85,4905.85,4914.85,4816.55,1000
                  2026-05-29,4891.45,4899.45,4881.45,4890.45,4792.64,1000
                  2026-06-01,4988.41,4996.41,4978.41,4987.41,4887.66,1000
                  2026-06-02,4984.47,4992.47,4974.47,4983.47,4883.8,1000
                  2026-06-03,5009.23,5017.23,4999.23,5008.23,4908.07,1000
                  2026-06-04,4922.23,4930.23,4912.23,4921.23,4822.81,1000
                  2026-06-05,4976.8,4984.8,4966.8,4975.8,4876.28,1000
                  2026-06-08,4972.64,4980.64,4962.64,4971.64,4872.21,1000
                  2026-06-09,4887.4,4895.4,4877.4,4886.4,4788.67,1000
                  2026-06-10,5008.73,5016.73,4998.73,5007.73,4907.58,1000
                  2026-06-11,4995.69,5003.69,4985.69,4994.69,4894.8,1000
                  2026-06-12,5121.21,5129.21,5111.21,5120.21,5017.81,1000
            schema:
              type: string
        description: "The file as it was downloaded, under any content type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceHistories"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Turns a downloaded price history into fixings.
      tags:
      - Histories
  /v1/scripted-contracts/price:
    post:
      operationId: priceScriptedContract
      requestBody:
        content:
          application/json:
            examples:
              autocallable:
                value:
                  contract:
                    events:
                    - schedule:
                        calendar: XNYS
                        endDate: 2028-12-26
                        frequency: 1W
                        startDate: 2026-12-24
                        type: CALENDAR
                      steps:
                      - if: min(performance) < knockInBarrier
                        set: knockedIn
                        to: "1"
                    - schedule:
                        calendar: XNYS
                        endDate: 2028-12-24
                        frequency: 3M
                        startDate: 2026-12-24
                        type: CALENDAR
                      steps:
                      - set: owed
                        to: owed + coupon
                      - if: min(performance) >= couponBarrier
                        pay: owed
                      - if: min(performance) >= couponBarrier
                        set: owed
                        to: "0"
                      - if: min(performance) >= 1
                        pay: "1"
                        stop: true
                      - if: period == periods
                        pay: "knockedIn == 1 ? min(performance) : 1"
                    notional: 1000000
                    parameters:
                      coupon: 0.02
                      couponBarrier: 0.8
                      knockInBarrier: 0.6
                    paymentLagDays: 2
                    type: SCRIPTED
                    underlyings:
                    - ALPHA
                    - BETA
                    - GAMMA
                    variables:
                      knockedIn: 0
                      owed: 0
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - dividendYield: 0.03
                      name: BETA
                      spot: 45
                    - name: GAMMA
                      spot: 310
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    correlation:
                    - - 1
                      - 0.6
                      - 0.6
                    - - 0.6
                      - 1
                      - 0.6
                    - - 0.6
                      - 0.6
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.25
                    - asset: BETA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.3
                    - asset: GAMMA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.22
                    type: BASKET
              covariance-swap:
                value:
                  contract:
                    events:
                    - schedule:
                        calendar: XNYS
                        endDate: 2027-06-24
                        frequency: 1D
                        startDate: 2026-12-24
                        type: CALENDAR
                      steps:
                      - set: total
                        to: "total + ln(price / previous)[0] * ln(price / previous)[1]"
                      - if: period == periods
                        pay: 252 * total / periods - strike
                    notional: 1000000
                    parameters:
                      strike: 0.04
                    type: SCRIPTED
                    underlyings:
                    - ALPHA
                    - BETA
                    variables:
                      total: 0
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - dividendYield: 0.03
                      name: BETA
                      spot: 45
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    correlation:
                    - - 1
                      - 0.6
                    - - 0.6
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.25
                    - asset: BETA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.3
                    type: BASKET
              lookback-cliquet:
                value:
                  contract:
                    events:
                    - schedule:
                        calendar: XNYS
                        endDate: 2028-12-24
                        frequency: 1M
                        startDate: 2026-12-24
                        type: CALENDAR
                      steps:
                      - set: total
                        to: "total + clamp(price[0] / previous[0] - 1, -localCap,\
                          \ localCap)"
                      - set: highest
                        to: "max(highest, total)"
                      - if: period == periods
                        pay: highest
                    notional: 1000000
                    parameters:
                      localCap: 0.03
                    type: SCRIPTED
                    underlyings:
                    - SPX
                    variables:
                      highest: 0
                      total: 0
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              ratchet:
                value:
                  contract:
                    events:
                    - schedule:
                        calendar: XNYS
                        endDate: 2027-12-24
                        frequency: 3M
                        startDate: 2026-12-24
                        type: CALENDAR
                      steps:
                      - pay: "max(price[0] - previous[0], 0)"
                    notional: 100
                    type: SCRIPTED
                    underlyings:
                    - SPX
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  method:
                    tolerance: 20
                    type: AUTO
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
            schema:
              $ref: "#/components/schemas/ScriptedPriceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Prices a contract that is written as a script.
      tags:
      - Prices
  /v1/vanilla-options/price:
    post:
      operationId: priceVanillaOption
      requestBody:
        content:
          application/json:
            examples:
              desk-greeks:
                value:
                  contract:
                    expiryYears: 1
                    notional: 100
                    optionType: PUT
                    strike: 4500
                    type: EUROPEAN
                  greekUnits: DESK
                  greeks:
                  - DELTA
                  - MARKET_VEGA
                  - VEGA_GRID
                  - SKEW
                  - DIVIDEND
                  market:
                    assets:
                    - dividendYield: 0.015
                      name: ZZX
                      quotes:
                      - expiryYears: 0.5
                        impliedVolatility: 0.2555
                        strike: 3500
                      - expiryYears: 0.5
                        impliedVolatility: 0.2379
                        strike: 4000
                      - expiryYears: 0.5
                        impliedVolatility: 0.2188
                        strike: 4500
                      - expiryYears: 0.5
                        impliedVolatility: 0.2
                        strike: 5000
                      - expiryYears: 0.5
                        impliedVolatility: 0.183
                        strike: 5500
                      - expiryYears: 0.5
                        impliedVolatility: 0.1684
                        strike: 6000
                      - expiryYears: 1
                        impliedVolatility: 0.2392
                        strike: 3500
                      - expiryYears: 1
                        impliedVolatility: 0.2268
                        strike: 4000
                      - expiryYears: 1
                        impliedVolatility: 0.2133
                        strike: 4500
                      - expiryYears: 1
                        impliedVolatility: 0.2
                        strike: 5000
                      - expiryYears: 1
                        impliedVolatility: 0.1879
                        strike: 5500
                      - expiryYears: 1
                        impliedVolatility: 0.1776
                        strike: 6000
                      spot: 5000
                    rate: 0.03
                  model:
                    type: IMPLIED_SURFACE
                  smileDynamics: STICKY_MONEYNESS
              european:
                value:
                  contract:
                    expiryDate: 2027-06-17
                    notional: 100
                    optionType: CALL
                    strike: 7000
                    type: EUROPEAN
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              forward-start:
                value:
                  contract:
                    expiryDate: 2027-06-17
                    notional: 1000000
                    optionType: PUT
                    startDate: 2027-03-19
                    strike: 0.95
                    type: FORWARD_START
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
            schema:
              $ref: "#/components/schemas/VanillaPriceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Prices a European or forward-start option.
      tags:
      - Prices
  /v1/variance-options/price:
    post:
      operationId: priceVarianceOption
      requestBody:
        content:
          application/json:
            examples:
              greeks:
                value:
                  contract:
                    optionType: CALL
                    schedule:
                      endYears: 0.248
                      periods: 63
                      startYears: -0.002
                      type: UNIFORM
                    type: VARIANCE_OPTION
                    vegaNotional: 10000
                    volatilityStrike: 0.19
                  greeks:
                  - DELTA
                  - GAMMA
                  - FAIR_VEGA
                  - VARIANCE_SWAP_DELTA
                  market:
                    assets:
                    - fixings:
                      - fixingYears: -0.002
                        price: 6800
                      name: IDX
                      spot: 6900
                    rate: 0.034
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              option-on-forward-swap:
                value:
                  contract:
                    exerciseDate: 2027-03-19
                    optionType: CALL
                    schedule:
                      calendar: XNYS
                      endDate: 2027-09-17
                      frequency: 1D
                      startDate: 2027-03-19
                      type: CALENDAR
                    type: VARIANCE_OPTION
                    vegaNotional: 10000
                    volatilityStrike: 0.21
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    forwardVariances:
                    - endYears: 0.25
                      variance: 0.035
                    - endYears: 1
                      variance: 0.045
                    k1: 5.35
                    k2: 0.28
                    nu: 1.74
                    rho12: 0
                    rhoSpot1: -0.759
                    rhoSpot2: -0.487
                    theta: 0.245
                    type: BERGOMI_TWO_FACTOR
              variance-option:
                value:
                  contract:
                    optionType: CALL
                    schedule:
                      endYears: 0.5
                      type: CONTINUOUS
                    type: VARIANCE_OPTION
                    vegaNotional: 100000
                    volatilityStrike: 0.2
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
                  strikeLadder:
                  - 0.16
                  - 0.2
                  - 0.24
              volatility-option:
                value:
                  contract:
                    optionType: PUT
                    schedule:
                      calendar: XNYS
                      endDate: 2027-03-19
                      frequency: 1D
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: VOLATILITY_OPTION
                    vegaNotional: 100000
                    volatilityStrike: 0.18
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
            schema:
              $ref: "#/components/schemas/OptionOnVariancePriceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Prices an option on realised variance or volatility, or on a forward\
        \ variance swap."
      tags:
      - Prices
  /v1/variance-swap-portfolios:
    post:
      operationId: optimisePortfolio
      requestBody:
        content:
          application/json:
            examples:
              from-closes:
                value:
                  assets:
                  - model:
                      family: VG_SATO
                      type: FIT_TO_QUOTES
                    name: ALPHA
                    prices:
                    - 79.49
                    - 79.27
                    - 81.34
                    - 82.5
                    - 81.71
                    - 82.43
                    - 81.51
                    - 82.08
                    - 79.73
                    - 81.09
                    - 81.33
                    - 82.57
                    - 83.34
                    - 83.69
                    - 82.42
                    - 85.09
                    - 83.86
                    - 83.77
                    - 83.95
                    - 81.78
                    - 82.84
                    - 82.22
                    - 82.53
                    - 84.54
                    - 87.65
                    - 86.44
                    - 87.04
                    - 87.45
                    - 89.67
                    - 87.98
                    - 87.86
                    - 89.21
                    - 88.38
                    - 89.86
                    - 90.6
                    - 90.22
                    - 90.08
                    - 86.77
                    - 85.95
                    - 87.09
                    - 86.56
                    - 88.38
                    - 88.84
                    - 88.34
                    - 87.74
                    - 87.4
                    - 86.4
                    - 86.03
                    - 87.47
                    - 87.7
                    - 88.26
                    - 87.87
                    - 87.98
                    - 86.96
                    - 86.8
                    - 87.72
                    - 86.75
                    - 87.62
                    - 87.62
                    - 87.21
                    - 87.19
                    - 87.48
                    - 89.19
                    - 89.22
                    - 91.11
                    - 91.57
                    - 87.87
                    - 88.33
                    - 89.4
                    - 88.47
                    - 89.56
                    - 88.6
                    - 89.03
                    - 91.42
                    - 91.85
                    - 93.11
                    - 93.96
                    - 94.62
                    - 92.04
                    - 91.36
                    - 90.8
                    - 90.63
                    - 92.0
                    - 93.91
                    - 90.13
                    - 92.47
                    - 93.07
                    - 92.83
                    - 91.31
                    - 90.42
                    - 88.57
                    - 87.99
                    - 87.77
                    - 86.91
                    - 86.93
                    - 86.39
                    - 87.57
                    - 89.72
                    - 90.62
                    - 90.54
                  - name: BRAVO
                    prices:
                    - 44.17
                    - 44.52
                    - 46.29
                    - 45.59
                    - 45.56
                    - 44.23
                    - 43.75
                    - 44.04
                    - 42.53
                    - 41.76
                    - 41.97
                    - 43.16
                    - 43.02
                    - 44.04
                    - 42.92
                    - 44.98
                    - 44.18
                    - 44.82
                    - 45.05
                    - 44.84
                    - 45.68
                    - 46.75
                    - 47.28
                    - 47.12
                    - 47.08
                    - 45.73
                    - 45.74
                    - 45.26
                    - 45.59
                    - 44.62
                    - 44.77
                    - 44.05
                    - 42.78
                    - 43.88
                    - 44.46
                    - 44.6
                    - 45.84
                    - 44.96
                    - 44.45
                    - 43.27
                    - 44.1
                    - 44.48
                    - 44.81
                    - 44.97
                    - 44.66
                    - 44.5
                    - 45.12
                    - 44.96
                    - 45.83
                    - 45.64
                    - 46.02
                    - 46.83
                    - 47.61
                    - 47.4
                    - 48.24
                    - 48.21
                    - 47.98
                    - 48.76
                    - 49.77
                    - 50.3
                    - 50.46
                    - 51.23
                    - 52.06
                    - 51.96
                    - 51.78
                    - 51.31
                    - 52.77
                    - 53.56
                    - 53.88
                    - 52.39
                    - 52.75
                    - 52.61
                    - 51.91
                    - 53.51
                    - 52.65
                    - 53.65
                    - 54.34
                    - 53.57
                    - 53.35
                    - 51.68
                    - 51.44
                    - 51.69
                    - 53.4
                    - 54.26
                    - 53.85
                    - 55.23
                    - 54.05
                    - 54.0
                    - 52.6
                    - 51.36
                    - 51.46
                    - 51.36
                    - 53.23
                    - 53.88
                    - 55.58
                    - 55.58
                    - 55.48
                    - 56.27
                    - 54.88
                    - 56.15
                    volatilityStrike: 0.22
                  - name: CHARLIE
                    prices:
                    - 118.26
                    - 116.5
                    - 117.78
                    - 119.98
                    - 120.06
                    - 119.52
                    - 119.53
                    - 119.67
                    - 116.32
                    - 116.91
                    - 117.27
                    - 116.77
                    - 118.88
                    - 117.08
                    - 115.78
                    - 116.79
                    - 113.43
                    - 113.66
                    - 114.38
                    - 111.58
                    - 110.62
                    - 112.18
                    - 111.61
                    - 111.47
                    - 114.12
                    - 111.27
                    - 111.98
                    - 110.08
                    - 111.97
                    - 109.77
                    - 108.09
                    - 110.36
                    - 108.65
                    - 109.33
                    - 108.22
                    - 108.65
                    - 109.56
                    - 108.78
                    - 109.52
                    - 107.45
                    - 107.77
                    - 110.41
                    - 109.92
                    - 109.87
                    - 111.34
                    - 111.21
                    - 111.65
                    - 111.46
                    - 116.43
                    - 117.47
                    - 116.06
                    - 117.44
                    - 114.63
                    - 115.87
                    - 116.92
                    - 117.58
                    - 115.48
                    - 114.33
                    - 115.1
                    - 115.12
                    - 115.62
                    - 117.49
                    - 117.7
                    - 117.0
                    - 115.92
                    - 114.24
                    - 116.76
                    - 117.86
                    - 116.43
                    - 116.36
                    - 113.93
                    - 113.73
                    - 112.44
                    - 113.05
                    - 113.35
                    - 111.53
                    - 110.61
                    - 111.59
                    - 106.56
                    - 102.55
                    - 101.29
                    - 101.1
                    - 100.93
                    - 103.72
                    - 102.86
                    - 101.92
                    - 101.01
                    - 99.02
                    - 94.79
                    - 90.34
                    - 90.69
                    - 89.29
                    - 91.41
                    - 88.86
                    - 89.34
                    - 89.67
                    - 89.45
                    - 90.84
                    - 91.28
                    - 90.31
                    volatilityStrike: 0.36
                  - name: DELTA
                    prices:
                    - 27.91
                    - 27.08
                    - 28.98
                    - 29.77
                    - 29.76
                    - 29.23
                    - 28.67
                    - 28.05
                    - 27.41
                    - 27.48
                    - 27.81
                    - 29.77
                    - 29.25
                    - 29.96
                    - 28.1
                    - 29.98
                    - 28.56
                    - 29.0
                    - 28.84
                    - 29.45
                    - 28.99
                    - 28.21
                    - 27.53
                    - 27.57
                    - 27.66
                    - 26.36
                    - 26.26
                    - 26.19
                    - 26.03
                    - 25.38
                    - 26.25
                    - 25.34
                    - 25.42
                    - 27.18
                    - 26.81
                    - 27.63
                    - 27.12
                    - 26.78
                    - 26.11
                    - 26.13
                    - 25.83
                    - 25.64
                    - 24.97
                    - 24.2
                    - 23.42
                    - 22.99
                    - 22.21
                    - 22.0
                    - 23.03
                    - 21.5
                    - 21.42
                    - 21.14
                    - 20.15
                    - 19.3
                    - 18.84
                    - 18.69
                    - 18.33
                    - 18.16
                    - 18.43
                    - 18.05
                    - 18.56
                    - 19.21
                    - 18.94
                    - 19.43
                    - 20.41
                    - 20.24
                    - 20.11
                    - 20.44
                    - 20.15
                    - 19.56
                    - 20.02
                    - 20.29
                    - 20.26
                    - 20.92
                    - 21.55
                    - 22.53
                    - 22.55
                    - 22.05
                    - 22.37
                    - 22.3
                    - 20.78
                    - 20.19
                    - 20.24
                    - 21.63
                    - 21.87
                    - 22.11
                    - 21.99
                    - 22.3
                    - 21.05
                    - 20.78
                    - 20.33
                    - 19.99
                    - 19.96
                    - 19.15
                    - 19.12
                    - 19.2
                    - 19.31
                    - 19.59
                    - 20.29
                    - 20.1
                    volatilityStrike: 0.42
                  dependence: GAUSSIAN_COPULA
                  distortion: MINMAXVAR
                  market:
                    assets:
                    - name: ALPHA
                      quotes:
                      - expiryYears: 0.083333
                        optionType: PUT
                        price: 0.0625
                        strike: 72
                      - expiryYears: 0.083333
                        optionType: PUT
                        price: 0.2067
                        strike: 77
                      - expiryYears: 0.083333
                        optionType: PUT
                        price: 0.8959
                        strike: 84
                      - expiryYears: 0.083333
                        optionType: CALL
                        price: 2.7957
                        strike: 91
                      - expiryYears: 0.083333
                        optionType: CALL
                        price: 0.4858
                        strike: 98
                      - expiryYears: 0.083333
                        optionType: CALL
                        price: 0.0331
                        strike: 106
                      - expiryYears: 0.25
                        optionType: PUT
                        price: 0.0739
                        strike: 60
                      - expiryYears: 0.25
                        optionType: PUT
                        price: 0.3321
                        strike: 69
                      - expiryYears: 0.25
                        optionType: PUT
                        price: 1.316
                        strike: 79
                      - expiryYears: 0.25
                        optionType: PUT
                        price: 4.8689
                        strike: 91
                      - expiryYears: 0.25
                        optionType: CALL
                        price: 0.8543
                        strike: 104
                      - expiryYears: 0.25
                        optionType: CALL
                        price: 0.0615
                        strike: 119
                      spot: 90.54
                    rate: 0.03
                  stress: 0.3
            schema:
              $ref: "#/components/schemas/PortfolioRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PortfolioResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Finds the dollar-neutral and vega-neutral portfolio of variance swaps
        with the best distorted expectation.
      tags:
      - Portfolios
  /v1/variance-swaps/price:
    post:
      operationId: priceVarianceSwap
      requestBody:
        content:
          application/json:
            examples:
              correlation-swap:
                value:
                  contract:
                    notional: 10000
                    schedule:
                      calendar: XNYS
                      endDate: 2027-06-24
                      frequency: 1D
                      startDate: 2026-12-24
                      type: CALENDAR
                    strike: 0.55
                    type: CORRELATION_SWAP
                  market:
                    assets:
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - dividendYield: 0.03
                      name: BETA
                      spot: 45
                    - name: GAMMA
                      spot: 310
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    correlation:
                    - - 1
                      - 0.6
                      - 0.6
                    - - 0.6
                      - 1
                      - 0.6
                    - - 0.6
                      - 0.6
                      - 1
                    marginals:
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.25
                    - asset: BETA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.3
                    - asset: GAMMA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.22
                    type: BASKET
              dispersion-swap:
                value:
                  contract:
                    legs:
                    - position: SHORT
                      schedule:
                        calendar: XNYS
                        endDate: 2027-06-24
                        frequency: 1D
                        startDate: 2026-12-24
                        type: CALENDAR
                      type: VARIANCE_SWAP
                      underlying: SPX
                      vegaNotional: 100000
                      volatilityStrike: 0.19
                    - schedule:
                        calendar: XNYS
                        endDate: 2027-06-24
                        frequency: 1D
                        startDate: 2026-12-24
                        type: CALENDAR
                      type: VARIANCE_SWAP
                      underlying: ALPHA
                      vegaNotional: 50000
                      volatilityStrike: 0.25
                    - schedule:
                        calendar: XNYS
                        endDate: 2027-06-24
                        frequency: 1D
                        startDate: 2026-12-24
                        type: CALENDAR
                      type: VARIANCE_SWAP
                      underlying: BETA
                      vegaNotional: 50000
                      volatilityStrike: 0.3
                    type: DISPERSION_SWAP
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    - dividendYield: 0.01
                      name: ALPHA
                      spot: 120
                    - dividendYield: 0.03
                      name: BETA
                      spot: 45
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    marginals:
                    - asset: SPX
                      model:
                        kappa: 1.15
                        rho: -0.64
                        sigma: 0.39
                        theta: 0.0348
                        type: HESTON
                        v0: 0.0348
                    - asset: ALPHA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.26
                    - asset: BETA
                      model:
                        type: BLACK_SCHOLES
                        volatility: 0.31
                    type: BASKET
              knock-out-swap:
                value:
                  contract:
                    knockOut:
                      upper: 7140
                    paymentLagDays: 2
                    schedule:
                      calendar: XNYS
                      endDate: 2027-06-24
                      frequency: 1D
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: VARIANCE_SWAP
                    underlying: SPX
                    vegaNotional: 100000
                    volatilityStrike: 0.18
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              marked-to-the-surface:
                value:
                  contract:
                    schedule:
                      calendar: XNYS
                      endDate: 2027-06-17
                      frequency: 1D
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: VARIANCE_SWAP
                    vegaNotional: 100000
                    volatilityStrike: 0.22
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      quotes:
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2849
                        strike: 5600
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.2387
                        strike: 6200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1924
                        strike: 6800
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1667
                        strike: 7200
                      - expiryDate: 2027-03-19
                        impliedVolatility: 0.1535
                        strike: 7600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.2598
                        strike: 5600
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.226
                        strike: 6200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1936
                        strike: 6800
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1747
                        strike: 7200
                      - expiryDate: 2027-06-17
                        impliedVolatility: 0.1608
                        strike: 7600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2419
                        strike: 5600
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.2177
                        strike: 6200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1952
                        strike: 6800
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1817
                        strike: 7200
                      - expiryDate: 2027-12-17
                        impliedVolatility: 0.1702
                        strike: 7600
                      spot: 6800
                      varianceSwapQuotes:
                      - expiryDate: 2027-06-17
                        volatilityStrike: 0.225
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    type: IMPLIED_SURFACE
              seasoned-capped-swap:
                value:
                  contract:
                    capMultiple: 2.5
                    expectedReturns: 61
                    schedule:
                      calendar: XNYS
                      endDate: 2027-03-19
                      frequency: 1D
                      startDate: 2026-12-18
                      type: CALENDAR
                    type: VARIANCE_SWAP
                    vegaNotional: 100000
                    volatilityStrike: 0.2
                  market:
                    assets:
                    - dividendYield: 0.012
                      fixings:
                      - fixingDate: 2026-12-18
                        price: 6742.1
                      - fixingDate: 2026-12-21
                        price: 6790.55
                      - fixingDate: 2026-12-22
                        price: 6715.3
                      - fixingDate: 2026-12-23
                        price: 6768.9
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              single-stock:
                value:
                  contract:
                    adjustForDividends: true
                    capMultiple: 2.5
                    schedule:
                      calendar: XNYS
                      endDate: 2026-12-18
                      frequency: 1D
                      startDate: 2026-06-12
                      type: CALENDAR
                    type: VARIANCE_SWAP
                    vegaNotional: 10000
                    volatilityStrike: 0.28
                  market:
                    assets:
                    - dividendYield: 0.005
                      dividends:
                      - amount: 1.5
                        exDate: 2026-08-07
                      - amount: 1.5
                        exDate: 2026-11-06
                      - amount: 0.8
                        exDate: 2027-02-05
                        proportion: 0.007
                      - exDate: 2027-05-07
                        proportion: 0.015
                      name: ABC
                      spot: 100
                    rate: 0.04
                    valuationDate: 2026-06-12
                  model:
                    kappa: 1.5
                    rho: -0.5
                    sigma: 0.6
                    theta: 0.09
                    type: HESTON
                    v0: 0.08
              trading-time:
                value:
                  contract:
                    schedule:
                      calendar: XNYS
                      endDate: 2026-06-15
                      frequency: 1D
                      startDate: 2026-06-12
                      type: CALENDAR
                    type: VARIANCE_SWAP
                    vegaNotional: 10000
                    volatilityStrike: 0.2
                  greeks:
                  - THETA
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    rate: 0.04
                    tradingTime:
                      calendar: XNYS
                      closedDayWeight: 0
                    valuationDate: 2026-06-12
                  model:
                    type: BLACK_SCHOLES
                    volatility: 0.2
              variance-swap:
                value:
                  contract:
                    schedule:
                      calendar: XNYS
                      endDate: 2027-06-17
                      frequency: 1D
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: VARIANCE_SWAP
                    vegaNotional: 100000
                    volatilityStrike: 0.2
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              volatility-average-swap:
                value:
                  contract:
                    annualizationFactor: 52
                    schedule:
                      calendar: XNYS
                      endDate: 2027-06-24
                      frequency: 1W
                      startDate: 2026-12-24
                      type: CALENDAR
                    type: VOLATILITY_AVERAGE_SWAP
                    vegaNotional: 100000
                    volatilityStrike: 0.17
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              volatility-swap:
                value:
                  contract:
                    schedule:
                      endYears: 0.5
                      type: CONTINUOUS
                    type: VOLATILITY_SWAP
                    vegaNotional: 100000
                    volatilityStrike: 0.18
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
            schema:
              $ref: "#/components/schemas/SwapOnVariancePriceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: "Prices a variance, volatility, volatility-average, correlation or\
        \ dispersion swap."
      tags:
      - Prices
  /v1/volatility-indices/price:
    post:
      operationId: priceVolatilityIndex
      requestBody:
        content:
          application/json:
            examples:
              vix-future:
                value:
                  contract:
                    expiryDate: 2027-03-17
                    notional: 1000
                    strike: 18.5
                    type: VIX_FUTURE
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    kappa: 1.15
                    rho: -0.64
                    sigma: 0.39
                    theta: 0.0348
                    type: HESTON
                    v0: 0.0348
              vix-option:
                value:
                  contract:
                    expiryDate: 2027-03-17
                    notional: 100
                    optionType: CALL
                    strike: 22
                    type: VIX_OPTION
                  greeks:
                  - VEGA
                  - THETA
                  market:
                    assets:
                    - dividendYield: 0.012
                      name: SPX
                      spot: 6800
                    currency: USD
                    rate: 0.035
                    valuationDate: 2026-12-24
                  model:
                    forwardVariances:
                    - endYears: 0.25
                      variance: 0.035
                    - endYears: 1
                      variance: 0.045
                    k1: 5.35
                    k2: 0.28
                    nu: 1.74
                    rho12: 0
                    rhoSpot1: -0.759
                    rhoSpot2: -0.487
                    theta: 0.245
                    type: BERGOMI_TWO_FACTOR
                  strikeLadder:
                  - 16
                  - 20
                  - 25
                  - 30
            schema:
              $ref: "#/components/schemas/VolatilityIndexPriceRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PriceResult"
          description: OK
        "429":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: There is no room for the request now.
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "4XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The request was refused; errors says where, and what to change."
        "503":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The token's issuer does not answer, or the request needs the\
            \ database and that cannot be used."
          headers:
            Retry-After:
              description: The seconds to wait before sending the request again.
              schema:
                type: integer
                format: int32
                minimum: 1
        "5XX":
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ApiProblem"
          description: "The deadline passed (504), or the service failed."
      summary: Prices a VIX future or option.
      tags:
      - Prices
components:
  schemas:
    Accumulation:
      type: string
      description: "How a cliquet joins its clamped returns g: SUM adds them; COMPOUND\
        \ takes the product of (1 + g), less 1."
      enum:
      - SUM
      - COMPOUND
    Aggregation:
      type: string
      description: "How a Himalaya joins its locked returns: their SUM, or their AVERAGE\
        \ over the periods."
      enum:
      - SUM
      - AVERAGE
    Altiplano:
      type: object
      description: "Pays the coupon if at most allowedBreaches assets were ever observed\
        \ strictly outside the barriers, and otherwise participation times a call\
        \ on the mean final performance. Give at least one barrier."
      properties:
        allowedBreaches:
          type: integer
          format: int32
          description: How many assets may cross a barrier without losing the coupon;
            default 0.
          maximum: 100
          minimum: 0
          nullable: true
        averagingPeriods:
          type: integer
          format: int32
          description: Each final performance is the mean over this many last observations;
            default 1.
          maximum: 10000
          minimum: 1
          nullable: true
        barrierEndDate:
          type: string
          format: date
          description: Last day on which observations are watched; default the last
            observation.
          nullable: true
        barrierEndYears:
          type: number
          format: double
          description: "When watching ends, in years (ACT/365F) from the valuation\
            \ date; not with barrierEndDate."
          maximum: 100
          minimum: -100
          nullable: true
        barrierStartDate:
          type: string
          format: date
          description: First day on which observations are watched; default every
            observation after the first.
          nullable: true
        barrierStartYears:
          type: number
          format: double
          description: "When watching starts, in years (ACT/365F) from the valuation\
            \ date; not with barrierStartDate."
          maximum: 100
          minimum: -100
          nullable: true
        coupon:
          type: number
          format: double
          description: "Paid if the barriers hold, a decimal of the notional; default\
            \ 0."
          maximum: 20
          minimum: -20
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevels:
          type: array
          description: Prices that replace the last observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        initialLevels:
          type: array
          description: Prices that replace the first observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        lowerBarrier:
          type: number
          format: double
          description: "A decimal of the initial level, such as 0.7; default none."
          maximum: 20
          minimum: 0
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        participation:
          type: number
          format: double
          description: "Multiplies the performance part of the payment, a decimal;\
            \ default 1."
          maximum: 20
          minimum: 0
          nullable: true
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        strike:
          type: number
          format: double
          description: "Strike of the call paid otherwise, a decimal of the initial\
            \ levels."
          maximum: 20
          minimum: 0
        type:
          type: string
          default: ALTIPLANO
          description: Always ALTIPLANO.
          enum:
          - ALTIPLANO
        underlyings:
          type: array
          description: Names of the assets; default the model's marginals.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 100
          minItems: 1
          nullable: true
        upperBarrier:
          type: number
          format: double
          description: "A decimal of the initial level, such as 1.6; default none."
          maximum: 20
          minimum: 0
          nullable: true
      required:
      - notional
      - schedule
      - strike
      - type
    Analytics:
      type: object
      description: Figures that explain a price. Only those that apply are present.
      properties:
        accruedReturn:
          type: number
          format: double
          description: "A cliquet's fixed returns in its running coupon, clamped and\
            \ joined, before its coupon and global bounds; a decimal."
        accruedVariance:
          type: number
          format: double
          description: "Realised variance so far, annualised over the periods fixed."
        breached:
          type: array
          description: The assets that have crossed a barrier.
          items:
            type: string
        capValue:
          type: number
          format: double
          description: "Present value, in currency, that the cap takes from a long\
            \ swap."
        convexityAdjustment:
          type: number
          format: double
          description: "The square root of fairVariance less fairVolatility, a decimal,\
            \ by the convexity formula of EXPANSION."
        couponProbability:
          type: number
          format: double
          description: "Probability, under the pricing measure, that the barriers\
            \ hold and the coupon is paid."
        discountFactor:
          type: number
          format: double
          description: "Discount factor to the last payment; under MINIMAL_MARKET,\
            \ the model's own zero-coupon bond."
        expansion:
          allOf:
          - $ref: "#/components/schemas/ExpansionTerms"
          description: "The Black-Scholes value and the gamma, volga and vanna terms\
            \ of an option priced by EXPANSION."
        fairCorrelation:
          type: number
          format: double
          description: "The strike, a decimal, at which a correlation swap is worth\
            \ zero."
        fairStrike:
          type: number
          format: double
          description: "The volatilityStrike, a decimal, at which this swap is worth\
            \ zero, its cap moving with it."
        fairVariance:
          type: number
          format: double
          description: "Expected realised variance, per year, with the accrued part\
            \ and without any cap."
        fairVolatility:
          type: number
          format: double
          description: "Expected realised volatility, a decimal, without any cap;\
            \ for volatility products."
        future:
          type: number
          format: double
          description: "The mean of a volatility index at the expiry, in index points;\
            \ a VIX option's impliedVolatility is quoted on it."
        impliedVolatility:
          type: number
          format: double
          description: "Black volatility, a decimal, of the option's underlying: the\
            \ price, realised variance or volatility, a VIX future, or a forward swap's\
            \ variance."
        locked:
          type: array
          description: "The assets that a Himalaya has removed, in order."
          items:
            $ref: "#/components/schemas/LockedAsset"
        lockedAmount:
          type: number
          format: double
          description: "The sum of their returns after the local bounds, a decimal."
        logContractStrike:
          type: number
          format: double
          description: "What a strip of options would give as the swap's volatility,\
            \ a decimal, with the accrued part and without any cap. Under a model\
            \ with jumps it differs from the root of fairVariance, which prices the\
            \ squared returns."
        modelForward:
          type: number
          format: double
          description: "Under MINIMAL_MARKET, the strike at which a call and a put\
            \ are worth the same. It is above the market's forward, and impliedVolatility\
            \ is quoted on it."
        periods:
          type: integer
          format: int32
          description: Periods in the schedule.
        periodsFixed:
          type: integer
          format: int32
          description: Periods whose last observation is known.
        repairedPathShare:
          type: number
          format: double
          description: The probability that this happens in at least one period.
        repairedPeriodShare:
          type: number
          format: double
          description: "Under FORWARD_VARIANCE, the expected share of the open periods\
            \ in which the jumps that the skew asks for would exceed the period's\
            \ variance, and are shrunk to fit it. With omega above 0 it is sampled,\
            \ to about 0.005."
        replicatingStrip:
          type: array
          description: "The quoted options that replicate a long swap, with a delta\
            \ hedge: at most 100 strikes at each of 4 expiries."
          items:
            $ref: "#/components/schemas/HedgeOption"
    Annapurna:
      type: object
      description: "Pays the coupon if at most allowedBreaches assets were ever observed\
        \ strictly below the barrier, and otherwise participation times a call on\
        \ the mean final performance."
      properties:
        allowedBreaches:
          type: integer
          format: int32
          description: How many assets may cross a barrier without losing the coupon;
            default 0.
          maximum: 100
          minimum: 0
          nullable: true
        averagingPeriods:
          type: integer
          format: int32
          description: Each final performance is the mean over this many last observations;
            default 1.
          maximum: 10000
          minimum: 1
          nullable: true
        barrierEndDate:
          type: string
          format: date
          description: Last day on which observations are watched; default the last
            observation.
          nullable: true
        barrierEndYears:
          type: number
          format: double
          description: "When watching ends, in years (ACT/365F) from the valuation\
            \ date; not with barrierEndDate."
          maximum: 100
          minimum: -100
          nullable: true
        barrierStartDate:
          type: string
          format: date
          description: First day on which observations are watched; default every
            observation after the first.
          nullable: true
        barrierStartYears:
          type: number
          format: double
          description: "When watching starts, in years (ACT/365F) from the valuation\
            \ date; not with barrierStartDate."
          maximum: 100
          minimum: -100
          nullable: true
        coupon:
          type: number
          format: double
          description: "Paid if the barriers hold, a decimal of the notional; default\
            \ 0."
          maximum: 20
          minimum: -20
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevels:
          type: array
          description: Prices that replace the last observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        initialLevels:
          type: array
          description: Prices that replace the first observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        lowerBarrier:
          type: number
          format: double
          description: "A decimal of the initial level, such as 0.7."
          maximum: 20
          minimum: 0
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        participation:
          type: number
          format: double
          description: "Multiplies the performance part of the payment, a decimal;\
            \ default 1."
          maximum: 20
          minimum: 0
          nullable: true
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        strike:
          type: number
          format: double
          description: "Strike of the call paid otherwise, a decimal of the initial\
            \ levels."
          maximum: 20
          minimum: 0
        type:
          type: string
          default: ANNAPURNA
          description: Always ANNAPURNA.
          enum:
          - ANNAPURNA
        underlyings:
          type: array
          description: Names of the assets; default the model's marginals.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 100
          minItems: 1
          nullable: true
      required:
      - lowerBarrier
      - notional
      - schedule
      - strike
      - type
    ApiProblem:
      type: object
      description: "A refusal, in the form of RFC 9457."
      properties:
        code:
          type: string
          description: "Stable name of the problem, such as INVALID_INPUT, UNSUPPORTED_COMBINATION,\
            \ MISSING_MARKET_DATA, NO_CONVERGENCE, WORK_LIMIT, CALIBRATION_NOT_FOUND,\
            \ MARKET_NOT_FOUND, JOB_NOT_FOUND, TOO_LARGE, OVERLOADED, STORAGE_UNAVAILABLE\
            \ or DEADLINE_EXCEEDED; new codes may appear."
        detail:
          type: string
          description: "The first fault, as one sentence."
        errors:
          type: array
          description: "What is wrong, and where."
          items:
            $ref: "#/components/schemas/Fault"
        status:
          type: integer
          format: int32
          description: The HTTP status.
        title:
          type: string
          description: The name of the HTTP status.
        type:
          type: string
          description: Always about:blank; code tells problems apart.
      required:
      - code
      - detail
      - errors
      - status
      - title
      - type
    ApiWarning:
      type: object
      description: Something to know about an answer that still stands.
      properties:
        code:
          type: string
          description: "Stable name of the condition, such as APPROXIMATION, EXTRAPOLATED,\
            \ FEW_PATHS_PAY or TOLERANCE_NOT_MET; new codes may appear."
        message:
          type: string
          description: "What happened, and what to do about it."
      required:
      - code
      - message
    Asset:
      type: object
      description: One stock or index.
      properties:
        currency:
          type: string
          description: "Of its prices, and of the rate at which its forward grows;\
            \ default the market's; another must be in market.currencies."
          maxLength: 200
          minLength: 1
          nullable: true
        dividendYield:
          type: number
          format: double
          description: "Continuously compounded decimal per year, or the borrow on\
            \ top of future dividends; not with forwards; default 0, or what American\
            \ calls and puts at one strike imply."
          maximum: 1
          minimum: -1
          nullable: true
        dividends:
          type: array
          description: "Cash and proportional dividends: future ones lower the price\
            \ under Buehler's model, and past ones serve adjustForDividends."
          items:
            $ref: "#/components/schemas/Dividend"
          maxItems: 2000
          nullable: true
        fixings:
          type: array
          description: Closes as published; those after the valuation date are ignored.
          items:
            $ref: "#/components/schemas/Fixing"
          maxItems: 20000
          nullable: true
        forwards:
          type: array
          description: "Forward prices; log-linear from the spot, with the last carry\
            \ continued; beside future dividends they imply the borrow."
          items:
            $ref: "#/components/schemas/ForwardPoint"
          maxItems: 2000
          minItems: 1
          nullable: true
        fxCorrelation:
          type: number
          format: double
          description: Of its returns with those of its currency's fxRate; a quanto
            on it needs one.
          maximum: 1
          minimum: -1
          nullable: true
        name:
          type: string
          description: The name that contracts and models call it by.
          maxLength: 200
          minLength: 1
        quotes:
          type: array
          description: "European or American options, for calibration and model-free\
            \ prices."
          items:
            $ref: "#/components/schemas/Quote"
          maxItems: 50000
          nullable: true
        splits:
          type: array
          description: "Past splits; earlier fixings, dividends and contract levels\
            \ are divided by their ratio."
          items:
            $ref: "#/components/schemas/Split"
          maxItems: 2000
          nullable: true
        spot:
          type: number
          format: double
          description: "Price now, in its currency."
          maximum: 1000000000000000
          minimum: 0.000000000001
        varianceSwapQuotes:
          type: array
          description: "The desk's marks, to which the surface's wings and variance\
            \ curves are fitted."
          items:
            $ref: "#/components/schemas/VarianceSwapQuote"
          maxItems: 100
          nullable: true
        volatilityIndex:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/VolatilityIndexQuotes"
          - type: object
            enum:
            - null
            nullable: true
          description: VIX futures and options; a family that can price them fits
            them too.
          nullable: true
      required:
      - name
      - spot
    AssetForecast:
      type: object
      description: "One asset's realised variance over the horizon. Variances are\
        \ per year: 0.04 is a volatility of 20%."
      properties:
        constant:
          type: number
          format: double
          description: Constant of the autoregression of transformed squared returns.
        errorEstimate:
          type: number
          format: double
          description: "Sampling error of the mean, read like one standard error;\
            \ it leaves out model and fit error."
        flooredReturns:
          type: integer
          format: int32
          description: Days whose return was under one basis point and was raised
            to it.
        historicalVariance:
          type: number
          format: double
          description: Realised variance over the whole history given.
        lags:
          type: array
          description: "Its five coefficients, yesterday's first."
          items:
            type: number
            format: double
        mean:
          type: number
          format: double
          description: Mean of the simulated variance.
        name:
          type: string
          description: The asset.
        quantiles:
          type: array
          description: Quantiles of the simulated variance.
          items:
            $ref: "#/components/schemas/VarianceQuantile"
      required:
      - constant
      - errorEstimate
      - flooredReturns
      - historicalVariance
      - lags
      - mean
      - name
      - quantiles
    AssetHistory:
      type: object
      description: The closes of one asset.
      properties:
        fixings:
          type: array
          description: Oldest first; ready to send as the fixings of an asset in a
            market.
          items:
            $ref: "#/components/schemas/Fixing"
        name:
          type: string
          description: The asset's name.
      required:
      - fixings
      - name
    AssetLevel:
      type: object
      description: A price that a basket contract states.
      properties:
        asset:
          type: string
          description: One of the contract's underlyings.
          maxLength: 200
          minLength: 1
        level:
          type: number
          format: double
          description: "Its price, in currency."
          maximum: 1000000000000000
          minimum: 0.000000000001
      required:
      - asset
      - level
    AssetModel:
      description: A model of one asset with all its parameters given.
      discriminator:
        mapping:
          BATES: "#/components/schemas/BatesModel"
          BERGOMI: "#/components/schemas/BergomiModel"
          BERGOMI_TWO_FACTOR: "#/components/schemas/BergomiTwoFactorModel"
          BLACK_SCHOLES: "#/components/schemas/BlackScholesModel"
          FORWARD_VARIANCE: "#/components/schemas/ForwardVarianceModel"
          HESTON: "#/components/schemas/HestonModel"
          HULL_WHITE: "#/components/schemas/HullWhiteModel"
          IMPLIED_SURFACE: "#/components/schemas/ImpliedSurfaceModel"
          LOCAL_STOCHASTIC: "#/components/schemas/LocalStochasticModel"
          LOCAL_VOLATILITY: "#/components/schemas/LocalVolatilityModel"
          LOG_OU: "#/components/schemas/LogOuModel"
          MERTON: "#/components/schemas/MertonModel"
          MINIMAL_MARKET: "#/components/schemas/MinimalMarketModel"
          SABR: "#/components/schemas/SabrModel"
          SMILE_SCENARIOS: "#/components/schemas/SmileScenariosModel"
          THREE_HALVES: "#/components/schemas/ThreeHalvesModel"
          VARIANCE_GAMMA: "#/components/schemas/VarianceGammaModel"
          VG_SATO: "#/components/schemas/VgSatoModel"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/BlackScholesModel"
      - $ref: "#/components/schemas/ThreeHalvesModel"
      - $ref: "#/components/schemas/MinimalMarketModel"
      - $ref: "#/components/schemas/LogOuModel"
      - $ref: "#/components/schemas/BergomiModel"
      - $ref: "#/components/schemas/ForwardVarianceModel"
      - $ref: "#/components/schemas/HullWhiteModel"
      - $ref: "#/components/schemas/SabrModel"
      - $ref: "#/components/schemas/MertonModel"
      - $ref: "#/components/schemas/ImpliedSurfaceModel"
      - $ref: "#/components/schemas/SmileScenariosModel"
      - $ref: "#/components/schemas/BatesModel"
      - $ref: "#/components/schemas/VarianceGammaModel"
      - $ref: "#/components/schemas/VgSatoModel"
      - $ref: "#/components/schemas/LocalVolatilityModel"
      - $ref: "#/components/schemas/LocalStochasticModel"
      - $ref: "#/components/schemas/HestonModel"
      - $ref: "#/components/schemas/BergomiTwoFactorModel"
    AssetMove:
      type: object
      description: "One asset's own move in a scenario. It comes on top of the scenario's:\
        \ spot shifts compound, and volatility shifts add."
      properties:
        asset:
          type: string
          description: Its name in the market.
          maxLength: 200
          minLength: 1
        dividendShift:
          type: number
          format: double
          description: "A continuously compounded yield added to its own, on top of\
            \ any forwards or listed dividends."
          maximum: 1
          minimum: -1
          nullable: true
        quoteShifts:
          type: array
          description: "Added to its quoted volatilities: linear in time between these\
            \ expiries, and flat outside."
          items:
            $ref: "#/components/schemas/ExpiryShift"
          maxItems: 2000
          nullable: true
        skewShift:
          type: number
          format: double
          description: Each quoted volatility gains this times (1 - strike / forward).
          maximum: 2
          minimum: -2
          nullable: true
        spotShift:
          type: number
          format: double
          description: "Relative move of its spot, a decimal above -1."
          exclusiveMinimum: true
          maximum: 9
          minimum: -1
          nullable: true
        volatilityShift:
          type: number
          format: double
          description: "A decimal added to its level parameters or its quotes, as\
            \ the scenario's is."
          maximum: 2
          minimum: -2
          nullable: true
      required:
      - asset
    Atlas:
      type: object
      description: "Pays participation times a call on the mean final performance,\
        \ after the worst and the best assets are dropped."
      properties:
        averagingPeriods:
          type: integer
          format: int32
          description: Each final performance is the mean over this many last observations;
            default 1.
          maximum: 10000
          minimum: 1
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        dropBest:
          type: integer
          format: int32
          description: How many of the highest performances are left out; default
            0.
          maximum: 100
          minimum: 0
          nullable: true
        dropWorst:
          type: integer
          format: int32
          description: How many of the lowest performances are left out; default 0.
          maximum: 100
          minimum: 0
          nullable: true
        finalLevels:
          type: array
          description: Prices that replace the last observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        initialLevels:
          type: array
          description: Prices that replace the first observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        participation:
          type: number
          format: double
          description: "Multiplies the performance part of the payment, a decimal;\
            \ default 1."
          maximum: 20
          minimum: 0
          nullable: true
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        strike:
          type: number
          format: double
          description: A decimal of the initial levels; 1 is at the money.
          maximum: 20
          minimum: 0
        type:
          type: string
          default: ATLAS
          description: Always ATLAS.
          enum:
          - ATLAS
        underlyings:
          type: array
          description: Names of the assets; default the model's marginals.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 100
          minItems: 1
          nullable: true
      required:
      - notional
      - schedule
      - strike
      - type
    AutoMethod:
      type: object
      description: "The first method that applies, fastest first; never a named approximation."
      properties:
        tolerance:
          type: number
          format: double
          description: "The errorEstimate wanted, in currency. Default 1e-4 of the\
            \ contract's scale: its notional (times the spot for a European), or 100\
            \ vega notionals. If the work limit comes first, the answer warns TOLERANCE_NOT_MET."
          exclusiveMinimum: true
          maximum: 1000000000000000000000000000000
          minimum: 0
          nullable: true
        type:
          type: string
          default: AUTO
          description: Always AUTO.
          enum:
          - AUTO
      required:
      - type
    BasketModel:
      type: object
      description: "Several assets; a contract may use some of them. The marginals\
        \ are either any mix of BLACK_SCHOLES, MERTON, HESTON, BATES, BERGOMI_TWO_FACTOR,\
        \ LOCAL_VOLATILITY and LOCAL_STOCHASTIC, whose spots have correlated Brownian\
        \ motions and independent jumps, or all VARIANCE_GAMMA, which are independent\
        \ unless commonNu is given."
      properties:
        commonNu:
          type: number
          format: double
          description: "Variance after one year, in years, of a gamma clock that all\
            \ VARIANCE_GAMMA marginals share (Wang's model); at least each marginal's\
            \ nu, and the closer to it the more they depend on each other; default\
            \ no clock."
          exclusiveMinimum: true
          maximum: 100
          minimum: 0
          nullable: true
        correlation:
          type: array
          description: "Symmetric, positive semi-definite matrix in the marginals'\
            \ order; default no correlation. For VARIANCE_GAMMA marginals it correlates\
            \ the Brownian motions on the common clock, and so needs commonNu."
          items:
            type: array
            items:
              type: number
              format: double
          nullable: true
        marginals:
          type: array
          description: The model of each asset.
          items:
            $ref: "#/components/schemas/Marginal"
          maxItems: 100
          minItems: 1
        type:
          type: string
          default: BASKET
          description: Always BASKET.
          enum:
          - BASKET
      required:
      - marginals
      - type
    BatchRequest:
      type: object
      description: Many trades and scenarios on one market.
      properties:
        groupBy:
          type: array
          description: Names of tags; the totals are repeated for each combination
            of their values.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 50
          nullable: true
        historicalScenarios:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/HistoricalScenarios"
          - type: object
            enum:
            - null
            nullable: true
          description: Adds scenarios from the daily returns in the traded assets'
            fixings.
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Everything observed at the valuation time.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        scenarios:
          type: array
          description: Stresses to reprice every trade under.
          items:
            $ref: "#/components/schemas/Scenario"
          maxItems: 5000
          nullable: true
        trades:
          type: array
          description: What to price; a malformed one fails alone.
          items:
            $ref: "#/components/schemas/BatchTrade"
          maxItems: 100000
        valueAtRisk:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/ValueAtRiskRequest"
          - type: object
            enum:
            - null
            nullable: true
          description: Adds value at risk and expected shortfall to the totals.
          nullable: true
      required:
      - trades
    BatchResult:
      type: object
      description: "The answer to a batch. As application/x-ndjson, each of the results\
        \ is a line, and the last line holds the totals."
      properties:
        results:
          type: array
          description: "One for each trade, in the request's order."
          items:
            $ref: "#/components/schemas/TradeResult"
        totals:
          allOf:
          - $ref: "#/components/schemas/Totals"
          description: Sums over the trades that were priced.
      required:
      - results
      - totals
    BatchTrade:
      type: object
      description: A price request without its market.
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/Contract"
          description: What to price.
        greekEstimator:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekEstimator"
          - type: string
            enum:
            - null
            nullable: true
          description: How to estimate them; default AUTO. One that works on paths
            makes method AUTO mean MONTE_CARLO.
          nullable: true
        greekUnits:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekUnits"
          - type: string
            enum:
            - null
            nullable: true
          description: The size of the move that each Greek is stated for; default
            PLAIN.
          nullable: true
        greeks:
          type: array
          description: "The sensitivities wanted, each named once."
          items:
            $ref: "#/components/schemas/GreekName"
          nullable: true
        id:
          type: string
          description: "The caller's name for the trade, unique in the batch."
          maxLength: 200
          minLength: 1
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the price; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: How the underlyings move.
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What quotes keep when a spot moves, in Greeks and scenarios;\
            \ default STICKY_STRIKE. Only a model that reads quotes obeys it."
          nullable: true
        solve:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Solve"
          - type: object
            enum:
            - null
            nullable: true
          description: A term to solve for; the answer is then at its solution.
          nullable: true
        strikeLadder:
          type: array
          description: "Other strikes to price the position at, each in the unit of\
            \ the contract's own strike."
          items:
            type: number
            format: double
          maxItems: 1000
          nullable: true
        tags:
          type: object
          additionalProperties:
            type: string
          description: "The caller's labels, such as its book or desk, for groupBy\
            \ and the CSV; they do not change its result."
          maxProperties: 50
          nullable: true
      required:
      - contract
      - id
      - model
    BatesModel:
      type: object
      description: "Bates's model: Heston's stochastic variance, and independent normal\
        \ jumps of the log price at Poisson times."
      properties:
        jumpIntensity:
          type: number
          format: double
          description: "Expected jumps per year, at most 1000."
          maximum: 1000
          minimum: 0
        jumpMean:
          type: number
          format: double
          description: "Mean of one jump of the log price, a decimal."
          maximum: 5
          minimum: -5
        jumpVolatility:
          type: number
          format: double
          description: "Standard deviation of one jump of the log price, a decimal."
          maximum: 5
          minimum: 0
        kappa:
          type: number
          format: double
          description: "Speed of mean reversion, per year."
          maximum: 1000
          minimum: 0
        rho:
          type: number
          format: double
          description: "Correlation of the variance with the spot's diffusion, from\
            \ -1 to 1."
          maximum: 1
          minimum: -1
        sigma:
          type: number
          format: double
          description: "Volatility of variance, per year."
          maximum: 100
          minimum: 0
        theta:
          type: number
          format: double
          description: "Long-run variance of the diffusion, per year, until the first\
            \ of thetaSteps."
          maximum: 25
          minimum: 0
        thetaSteps:
          type: array
          description: "Later values of theta, in time order."
          items:
            $ref: "#/components/schemas/ThetaStep"
          maxItems: 2000
          nullable: true
        type:
          type: string
          default: BATES
          description: Always BATES.
          enum:
          - BATES
        v0:
          type: number
          format: double
          description: "Variance of the diffusion now, per year; 0.04 is a volatility\
            \ of 20%."
          maximum: 25
          minimum: 0
      required:
      - jumpIntensity
      - jumpMean
      - jumpVolatility
      - kappa
      - rho
      - sigma
      - theta
      - type
      - v0
    BergomiModel:
      type: object
      description: "Bergomi's one-factor model: the forward variance for time T moves\
        \ as d xi = sigma exp(-kappa (T - t)) xi dW. It returns its curve of variance\
        \ swaps exactly."
      properties:
        forwardVariances:
          type: array
          description: "The variance expected over each stretch of time, in time order."
          items:
            $ref: "#/components/schemas/ForwardVariance"
          maxItems: 2000
          minItems: 1
        kappa:
          type: number
          format: double
          description: "How fast the volatility of a forward variance falls with its\
            \ maturity, per year."
          maximum: 1000
          minimum: 0
        rho:
          type: number
          format: double
          description: "Correlation of the variance with the spot, from -1 to 1."
          maximum: 1
          minimum: -1
        sigma:
          type: number
          format: double
          description: "Volatility of the instantaneous variance, per year; twice\
            \ that of volatility."
          maximum: 100
          minimum: 0
        type:
          type: string
          default: BERGOMI
          description: Always BERGOMI.
          enum:
          - BERGOMI
      required:
      - forwardVariances
      - kappa
      - rho
      - sigma
      - type
    BergomiTwoFactorModel:
      type: object
      description: "Bergomi's two-factor model. Each forward variance is lognormal,\
        \ driven by a fast and a slow Ornstein-Uhlenbeck factor. It returns its curve\
        \ of variance swaps exactly."
      properties:
        forwardVariances:
          type: array
          description: "The variance expected over each stretch of time, in time order."
          items:
            $ref: "#/components/schemas/ForwardVariance"
          maxItems: 2000
          minItems: 1
        k1:
          type: number
          format: double
          description: "How fast the first factor's effect falls with a forward variance's\
            \ maturity, per year."
          maximum: 1000
          minimum: 0
        k2:
          type: number
          format: double
          description: The same for the second factor.
          maximum: 1000
          minimum: 0
        nu:
          type: number
          format: double
          description: "Lognormal volatility of the instantaneous volatility, per\
            \ year, up to 50; half that of the variance."
          maximum: 50
          minimum: 0
        rho12:
          type: number
          format: double
          description: Correlation of the two factors.
          maximum: 1
          minimum: -1
        rhoSpot1:
          type: number
          format: double
          description: Correlation of the spot with the first factor.
          maximum: 1
          minimum: -1
        rhoSpot2:
          type: number
          format: double
          description: The same with the second.
          maximum: 1
          minimum: -1
        theta:
          type: number
          format: double
          description: "Weight of the second factor, from 0 to 1, the first having\
            \ 1 - theta."
          maximum: 1
          minimum: 0
        type:
          type: string
          default: BERGOMI_TWO_FACTOR
          description: Always BERGOMI_TWO_FACTOR.
          enum:
          - BERGOMI_TWO_FACTOR
      required:
      - forwardVariances
      - k1
      - k2
      - nu
      - rho12
      - rhoSpot1
      - rhoSpot2
      - theta
      - type
    BlackScholesModel:
      type: object
      description: Lognormal prices with one constant volatility.
      properties:
        type:
          type: string
          default: BLACK_SCHOLES
          description: Always BLACK_SCHOLES.
          enum:
          - BLACK_SCHOLES
        volatility:
          type: number
          format: double
          description: A decimal per square root of a year.
          maximum: 5
          minimum: 0
      required:
      - type
      - volatility
    BoundMethod:
      type: object
      description: "A bound on a long position in an option on continuously sampled\
        \ variance, or in a capped swap, when variance is lognormal. The lower bound\
        \ of an option is usually within a percent of its price; the upper one is\
        \ looser."
      properties:
        side:
          allOf:
          - $ref: "#/components/schemas/BoundSide"
          description: Which bound.
        type:
          type: string
          default: BOUND
          description: Always BOUND.
          enum:
          - BOUND
      required:
      - side
      - type
    BoundSide:
      type: string
      description: Whether a bound lies below or above the value of a long position.
      enum:
      - LOWER
      - UPPER
    CalendarCoverage:
      type: object
      description: The years whose closed days an exchange's calendar knows.
      properties:
        calendar:
          type: string
          description: The calendar's code.
        firstProjectedYear:
          type: integer
          format: int32
          description: "From this year on, the closed days follow today's rules, and\
            \ lack any closure announced later."
        firstYear:
          type: integer
          format: int32
          description: The first year that a schedule or the trading clock may use.
        lastYear:
          type: integer
          format: int32
          description: The last year that a schedule or the trading clock may use.
      required:
      - calendar
      - firstProjectedYear
      - firstYear
      - lastYear
    CalendarSchedule:
      type: object
      description: "Observations on an exchange's open days. Date k is the start plus\
        \ k periods, held to the month's end, then rolled to the next open day. The\
        \ end date rolls too, and may close a short last period."
      properties:
        calendar:
          type: string
          description: "The exchange's MIC, such as XNYS, XLON or XEUR, or WEEKDAYS;\
            \ /v1/capabilities lists them, with their years and which of those are\
            \ projections."
        endDate:
          type: string
          format: date
          description: Last observation.
        frequency:
          allOf:
          - $ref: "#/components/schemas/Frequency"
          description: Time between observations.
        holidays:
          type: array
          description: Further closed days.
          items:
            type: string
            format: date
          maxItems: 10000
          nullable: true
        startDate:
          type: string
          format: date
          description: First observation.
        type:
          type: string
          default: CALENDAR
          description: Always CALENDAR.
          enum:
          - CALENDAR
      required:
      - calendar
      - endDate
      - frequency
      - startDate
      - type
    CalibratedModel:
      type: object
      description: "An earlier fit, on the same valuation date and asset. Ids can\
        \ expire; posting the calibration again restores the same id under the same\
        \ engineVersion."
      properties:
        calibrationId:
          type: string
          description: The id that the calibration answered with.
          maxLength: 200
          minLength: 1
        type:
          type: string
          default: CALIBRATED
          description: Always CALIBRATED.
          enum:
          - CALIBRATED
      required:
      - calibrationId
      - type
    CalibrationRequest:
      type: object
      description: A model to fit to one asset's quotes.
      properties:
        family:
          type: string
          description: "The type of the model to fit, such as HESTON; /v1/capabilities\
            \ lists them."
          maxLength: 200
          minLength: 1
        fixedParameters:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Parameters to hold, by name, in the model's own units."
          maxProperties: 2000
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Holds the asset and its quotes.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        objective:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/FitObjective"
          - type: string
            enum:
            - null
            nullable: true
          description: What the fit matches; default IMPLIED_VOLATILITY.
          nullable: true
        underlying:
          type: string
          description: Name of the asset; may be left out when the market has only
            one.
          maxLength: 200
          minLength: 1
          nullable: true
        volatilityOfVolatility:
          type: array
          description: "For FORWARD_VARIANCE alone, the curve that its variance dynamics\
            \ are fitted to."
          items:
            $ref: "#/components/schemas/VolatilityOfVolatility"
          maxItems: 100
          minItems: 1
          nullable: true
      required:
      - family
    CalibrationResult:
      type: object
      description: A model fitted to an asset's quotes.
      properties:
        cached:
          type: boolean
          description: "Whether the fit was already there, or under way for another\
            \ request."
        calibrationId:
          type: string
          description: "Names the fit in a CALIBRATED model. It is a hash of all that\
            \ the fit depends on, so the same calibration has the same id under the\
            \ same engineVersion."
        fit:
          allOf:
          - $ref: "#/components/schemas/Fit"
          description: How well the model matches the quotes.
        model:
          allOf:
          - $ref: "#/components/schemas/AssetModel"
          description: "The fitted parameters, ready to be sent in a price request."
        underlying:
          type: string
          description: The asset that it may be used for.
        valuationDate:
          type: string
          format: date
          description: The valuation date that the fit may be used on.
        warnings:
          type: array
          description: What to know before relying on the fit.
          items:
            $ref: "#/components/schemas/ApiWarning"
      required:
      - cached
      - calibrationId
      - fit
      - model
      - underlying
      - warnings
    Capabilities:
      type: object
      description: "What this service can price, and within which limits."
      properties:
        calendarCoverage:
          type: array
          description: "The years of each exchange's calendar, and which of them are\
            \ projections."
          items:
            $ref: "#/components/schemas/CalendarCoverage"
        calendars:
          type: array
          description: The codes that a CALENDAR schedule can name.
          items:
            type: string
        calibrationFamilies:
          type: array
          description: The families that a calibration or FIT_TO_QUOTES can fit.
          items:
            type: string
        combinations:
          type: array
          description: "Every contract and model that go together, with their methods."
          items:
            $ref: "#/components/schemas/Combination"
        engineVersion:
          type: string
          description: Changes whenever the same request could give other numbers.
        limits:
          allOf:
          - $ref: "#/components/schemas/LimitsInForce"
          description: The limits in force.
      required:
      - calendarCoverage
      - calendars
      - calibrationFamilies
      - combinations
      - engineVersion
      - limits
    CashFlow:
      type: object
      description: "A time at which the position can pay. The rows' present values\
        \ sum to the price, whose errorEstimate is that of the sum."
      properties:
        expectedAmount:
          type: number
          format: double
          description: "Mean of the amount under the pricing measure, in currency,\
            \ undiscounted."
        paymentDate:
          type: string
          format: date
          description: "The same as a date, if there is a valuationDate and the time\
            \ falls on a whole day."
        paymentYears:
          type: number
          format: double
          description: "When, in years (ACT/365F) from the valuation date."
        presentValue:
          type: number
          format: double
          description: "Its value now, in currency."
        probability:
          type: number
          format: double
          description: That anything is paid then; present when the price is simulated.
      required:
      - expectedAmount
      - paymentYears
      - presentValue
    Cliquet:
      type: object
      description: "Clamps each period's return, accumulates them, adds the coupon\
        \ and clamps the result. With globalFloor 0 it is an accumulator."
      properties:
        accumulation:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Accumulation"
          - type: string
            enum:
            - null
            nullable: true
          description: How the returns are joined; default SUM.
          nullable: true
        coupon:
          type: number
          format: double
          description: "Added before the global bounds, a decimal of the notional;\
            \ default 0."
          maximum: 20
          minimum: -20
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        globalCap:
          type: number
          format: double
          description: "Greatest amount paid, a decimal of the notional; default none."
          maximum: 20
          minimum: -20
          nullable: true
        globalFloor:
          type: number
          format: double
          description: "Least amount paid, a decimal of the notional; default none."
          maximum: 20
          minimum: -20
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        localCap:
          type: number
          format: double
          description: "Greatest return counted in a period, a decimal; default none."
          maximum: 20
          minimum: -20
          nullable: true
        localFloor:
          type: number
          format: double
          description: "Least return counted in a period, a decimal; default none."
          maximum: 20
          minimum: -20
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        periodsPerCoupon:
          type: integer
          format: int32
          description: "Applies the formula to each run of this many periods, and\
            \ pays at the run's end. It must divide the periods; default all of them."
          maximum: 10000
          minimum: 1
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        reinvestCoupons:
          type: boolean
          description: "With periodsPerCoupon, pays once at the end instead: the product\
            \ of (1 + coupon), less 1; default false."
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: CLIQUET
          description: Always CLIQUET.
          enum:
          - CLIQUET
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
      required:
      - notional
      - schedule
      - type
    CliquetContract:
      description: A contract on the simple returns R of one asset's periods. It pays
        notional times an amount.
      discriminator:
        mapping:
          CLIQUET: "#/components/schemas/Cliquet"
          NAPOLEON: "#/components/schemas/Napoleon"
          REVERSE_CLIQUET: "#/components/schemas/ReverseCliquet"
          SWING_CLIQUET: "#/components/schemas/SwingCliquet"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/Cliquet"
      - $ref: "#/components/schemas/ReverseCliquet"
      - $ref: "#/components/schemas/SwingCliquet"
      - $ref: "#/components/schemas/Napoleon"
    CliquetPriceRequest:
      type: object
      description: "One contract to price, with its market and model."
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/CliquetContract"
          description: What to price.
        greekEstimator:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekEstimator"
          - type: string
            enum:
            - null
            nullable: true
          description: How to estimate them; default AUTO. One that works on paths
            makes method AUTO mean MONTE_CARLO.
          nullable: true
        greekUnits:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekUnits"
          - type: string
            enum:
            - null
            nullable: true
          description: The size of the move that each Greek is stated for; default
            PLAIN.
          nullable: true
        greeks:
          type: array
          description: "The sensitivities wanted, each named once."
          items:
            $ref: "#/components/schemas/GreekName"
          nullable: true
        id:
          type: string
          description: "The caller's name for the trade, which the answer repeats."
          maxLength: 200
          minLength: 1
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Everything observed at the valuation time.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the price; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: How the underlyings move.
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What quotes keep when a spot moves, in Greeks and scenarios;\
            \ default STICKY_STRIKE. Only a model that reads quotes obeys it."
          nullable: true
        solve:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Solve"
          - type: object
            enum:
            - null
            nullable: true
          description: A term to solve for; the answer is then at its solution.
          nullable: true
        strikeLadder:
          type: array
          description: "Other strikes to price the position at, each in the unit of\
            \ the contract's own strike."
          items:
            type: number
            format: double
          maxItems: 1000
          nullable: true
      required:
      - contract
      - model
    ClosedFormMethod:
      type: object
      description: An exact formula.
      properties:
        type:
          type: string
          default: CLOSED_FORM
          description: Always CLOSED_FORM.
          enum:
          - CLOSED_FORM
      required:
      - type
    Combination:
      type: object
      description: "A contract and a model that go together, found by putting a typical\
        \ unseasoned trade to the engine."
      properties:
        contract:
          type: string
          description: The contract's type.
        dependence:
          type: string
          description: "For a BASKET, how its assets are joined, such as \"correlated\"\
            ."
        marginal:
          type: string
          description: "For a BASKET, the type of its marginals."
        methods:
          type: array
          description: "The types of the methods that price it with their default\
            \ options, in AUTO's order. AUTO passes over the named approximations."
          items:
            type: string
        model:
          type: string
          description: The model's type.
        route:
          type: string
          description: The route that prices it.
        variant:
          type: string
          description: "The terms that decide which methods apply, such as \"continuous\"\
            \ or \"discrete, capped\"."
      required:
      - contract
      - methods
      - model
      - route
      - variant
    Conditioning:
      type: string
      description: "Simulates the variance alone, and gives the sum of squared returns\
        \ a law that depends on its path. NORMAL is the normal law with the exact\
        \ conditional mean and variance; SIMPLIFIED_NORMAL leaves out the correlation;\
        \ BLACK_SCHOLES is the law under a constant variance equal to the path's average.\
        \ All but NONE are named approximations, for discretely sampled variance and\
        \ volatility products without weights."
      enum:
      - NONE
      - NORMAL
      - SIMPLIFIED_NORMAL
      - BLACK_SCHOLES
    ContinuousSchedule:
      type: object
      description: "Continuous sampling, for variance products only: realised variance\
        \ is the quadratic variation per year."
      properties:
        endYears:
          type: number
          format: double
          description: "End, in years from the valuation date."
          maximum: 100
          minimum: -100
        startYears:
          type: number
          format: double
          description: "Start, in years (ACT/365F) from the valuation date, not negative;\
            \ default 0."
          maximum: 100
          nullable: true
        type:
          type: string
          default: CONTINUOUS
          description: Always CONTINUOUS.
          enum:
          - CONTINUOUS
      required:
      - endYears
      - type
    Contract:
      description: The terms of a trade.
      discriminator:
        mapping:
          ALTIPLANO: "#/components/schemas/Altiplano"
          ANNAPURNA: "#/components/schemas/Annapurna"
          ATLAS: "#/components/schemas/Atlas"
          CLIQUET: "#/components/schemas/Cliquet"
          CORRELATION_SWAP: "#/components/schemas/CorrelationSwap"
          DISPERSION_SWAP: "#/components/schemas/DispersionSwap"
          EUROPEAN: "#/components/schemas/European"
          EVEREST: "#/components/schemas/Everest"
          FORWARD_START: "#/components/schemas/ForwardStart"
          HIMALAYA: "#/components/schemas/Himalaya"
          NAPOLEON: "#/components/schemas/Napoleon"
          REVERSE_CLIQUET: "#/components/schemas/ReverseCliquet"
          SCRIPTED: "#/components/schemas/Scripted"
          SWING_CLIQUET: "#/components/schemas/SwingCliquet"
          VARIANCE_OPTION: "#/components/schemas/VarianceOption"
          VARIANCE_SWAP: "#/components/schemas/VarianceSwap"
          VIX_FUTURE: "#/components/schemas/VixFuture"
          VIX_OPTION: "#/components/schemas/VixOption"
          VOLATILITY_AVERAGE_SWAP: "#/components/schemas/VolatilityAverageSwap"
          VOLATILITY_OPTION: "#/components/schemas/VolatilityOption"
          VOLATILITY_SWAP: "#/components/schemas/VolatilitySwap"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/European"
      - $ref: "#/components/schemas/ForwardStart"
      - $ref: "#/components/schemas/VarianceSwap"
      - $ref: "#/components/schemas/VolatilitySwap"
      - $ref: "#/components/schemas/VolatilityAverageSwap"
      - $ref: "#/components/schemas/CorrelationSwap"
      - $ref: "#/components/schemas/DispersionSwap"
      - $ref: "#/components/schemas/VarianceOption"
      - $ref: "#/components/schemas/VolatilityOption"
      - $ref: "#/components/schemas/Cliquet"
      - $ref: "#/components/schemas/ReverseCliquet"
      - $ref: "#/components/schemas/SwingCliquet"
      - $ref: "#/components/schemas/Napoleon"
      - $ref: "#/components/schemas/Everest"
      - $ref: "#/components/schemas/Atlas"
      - $ref: "#/components/schemas/Altiplano"
      - $ref: "#/components/schemas/Annapurna"
      - $ref: "#/components/schemas/Himalaya"
      - $ref: "#/components/schemas/Scripted"
      - $ref: "#/components/schemas/VixFuture"
      - $ref: "#/components/schemas/VixOption"
    CorrelationSwap:
      type: object
      description: "Pays 100 notional (C - strike). C is the mean, over all pairs\
        \ of the underlyings, of the sample correlation of their log returns, with\
        \ the means removed."
      properties:
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevels:
          type: array
          description: Prices that replace the last observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        initialLevels:
          type: array
          description: Prices that replace the first observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        notional:
          type: number
          format: double
          description: Currency per correlation point (0.01).
          maximum: 1000000000000000
          minimum: 0.000000001
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        strike:
          type: number
          format: double
          description: A decimal from -1 to 1.
          maximum: 1
          minimum: -1
        type:
          type: string
          default: CORRELATION_SWAP
          description: Always CORRELATION_SWAP.
          enum:
          - CORRELATION_SWAP
        underlyings:
          type: array
          description: Names of the assets; default the model's marginals.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 100
          minItems: 1
          nullable: true
      required:
      - notional
      - schedule
      - strike
      - type
    Corridor:
      type: object
      description: Counts a return only if the tested prices lie in a closed range.
        Give at least one end.
      properties:
        conditional:
          type: boolean
          description: Whether the strike and the cap scale with the periods in range
            over expectedReturns; default false.
          nullable: true
        lower:
          type: number
          format: double
          description: "Least price, in currency; default none."
          maximum: 1000000000000000
          minimum: 0
          nullable: true
        test:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/CorridorTest"
          - type: string
            enum:
            - null
            nullable: true
          description: Which of the period's prices must be in range; default PREVIOUS.
          nullable: true
        upper:
          type: number
          format: double
          description: "Greatest price, in currency; default none."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
    CorridorTest:
      type: string
      description: "Which of a period's prices must lie in the corridor: the one it\
        \ starts from, the one it ends on, or both."
      enum:
      - PREVIOUS
      - CURRENT
      - BOTH
    DateOrder:
      type: string
      description: Which comes first in a date such as 03/04/27.
      enum:
      - DAY_FIRST
      - MONTH_FIRST
      - YEAR_FIRST
    DecimalMark:
      type: string
      description: The character before the decimals of a number. The other of the
        two then separates thousands.
      enum:
      - POINT
      - COMMA
    DensityQmcMethod:
      type: object
      description: "Integrates the joint density of the index and its variance over\
        \ the unit square, on scrambled Sobol points. For continuous variance under\
        \ MINIMAL_MARKET, as a check on FFT, which is faster and far more accurate."
      properties:
        points:
          type: integer
          format: int32
          description: "In each replicate, from 32 to 1048576 and best a power of\
            \ two; default 1024."
          maximum: 1048576
          minimum: 32
          nullable: true
        replicates:
          type: integer
          format: int32
          description: "Independent scramblings, whose spread gives errorEstimate;\
            \ from 8 to 1024, default 32. Points times replicates may be at most 8388608."
          maximum: 1024
          minimum: 8
          nullable: true
        transform:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/UnitMap"
          - type: string
            enum:
            - null
            nullable: true
          description: How each axis is mapped to the unit interval; default LOGISTIC.
            Its scale is chosen from the model.
          nullable: true
        type:
          type: string
          default: DENSITY_QMC
          description: Always DENSITY_QMC.
          enum:
          - DENSITY_QMC
      required:
      - type
    Dependence:
      type: string
      description: How the assets' daily shocks are joined.
      enum:
      - GAUSSIAN_COPULA
      - LEVY_MIXTURE
      - CORRELATED_VG
    DependenceFit:
      type: object
      description: The fitted joint law of the autoregressions' residuals. Rows and
        columns follow the order of the assets.
      properties:
        components:
          type: array
          description: "Under LEVY_MIXTURE, the law of each independent component."
          items:
            $ref: "#/components/schemas/ResidualLaw"
        correlation:
          type: array
          description: "The correlation simulated: of the normal scores under GAUSSIAN_COPULA,\
            \ and of the normal parts under CORRELATED_VG."
          items:
            type: array
            items:
              type: number
              format: double
        leastEigenvalue:
          type: number
          format: double
          description: "Under CORRELATED_VG, of the matrix that would match the residuals'\
            \ covariances; below zero it is no correlation matrix, and the nearest\
            \ one stands in."
        lostCovariance:
          type: number
          format: double
          description: "Under CORRELATED_VG, the root sum of squares of the errors\
            \ in the covariances between assets, over that of the covariances themselves:\
            \ 0 when all are matched, 1 when none is left."
        marginals:
          type: array
          description: Each asset's own law; absent under LEVY_MIXTURE.
          items:
            $ref: "#/components/schemas/ResidualLaw"
        mixingMatrix:
          type: array
          description: "Under LEVY_MIXTURE, each asset's residual (row) as a mixture\
            \ of the components (columns)."
          items:
            type: array
            items:
              type: number
              format: double
    DiscreteSampling:
      type: string
      description: "How a transform treats discretely sampled variance: EXACT, or\
        \ one of Drimus's approximations, ADJUSTMENT (4.26) and COMPOSITION (4.15)."
      enum:
      - EXACT
      - ADJUSTMENT
      - COMPOSITION
    DispersionLeg:
      description: A variance or volatility swap on one asset.
      discriminator:
        mapping:
          VARIANCE_SWAP: "#/components/schemas/VarianceSwap"
          VOLATILITY_AVERAGE_SWAP: "#/components/schemas/VolatilityAverageSwap"
          VOLATILITY_SWAP: "#/components/schemas/VolatilitySwap"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/VarianceSwap"
      - $ref: "#/components/schemas/VolatilitySwap"
      - $ref: "#/components/schemas/VolatilityAverageSwap"
    DispersionSwap:
      type: object
      description: "A package of variance or volatility swaps, usually short an index\
        \ and long its members. It is worth the sum of its legs, each priced under\
        \ its own asset's marginal, which may be any model. SHORT reverses every leg."
      properties:
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        legs:
          type: array
          description: "Whole swaps, each with its own underlying, position and payment."
          items:
            $ref: "#/components/schemas/DispersionLeg"
          maxItems: 200
          minItems: 1
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        type:
          type: string
          default: DISPERSION_SWAP
          description: Always DISPERSION_SWAP.
          enum:
          - DISPERSION_SWAP
      required:
      - legs
      - type
    Distortion:
      type: string
      description: "A concave distortion of probability u, which moves weight from\
        \ gains to losses. Below, p is 1 + stress."
      enum:
      - MINVAR
      - MAXVAR
      - MINMAXVAR
      - MAXMINVAR
    Dividend:
      type: object
      description: "A dividend, past or future. When it goes ex the price falls from\
        \ S to `S (1 - proportion) - amount`. Give exDate or exYears; and amount,\
        \ proportion or both."
      properties:
        amount:
          type: number
          format: double
          description: "Cash per share, in the asset's currency, not adjusted for\
            \ later splits; default 0."
          maximum: 1000000000000000
          minimum: 0
          nullable: true
        exDate:
          type: string
          format: date
          description: First day the stock trades without it.
          nullable: true
        exYears:
          type: number
          format: double
          description: "The same, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        proportion:
          type: number
          format: double
          description: "Share of the price, as a decimal; default 0."
          maximum: 0.99
          minimum: 0
          nullable: true
    European:
      type: object
      description: "Pays notional times max(S - strike, 0) for a call, or max(strike\
        \ - S, 0) for a put, on the price S at expiry."
      properties:
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        expiryDate:
          type: string
          format: date
          description: "Expiry, as a date. Give this or expiryYears."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "Expiry, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        notional:
          type: number
          format: double
          description: Number of shares or index units.
          maximum: 1000000000000000
          minimum: 0.000000001
        optionType:
          allOf:
          - $ref: "#/components/schemas/OptionType"
          description: Call or put.
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        strike:
          type: number
          format: double
          description: "Strike in currency, in today's shares."
          maximum: 1000000000000000
          minimum: 0
        type:
          type: string
          default: EUROPEAN
          description: Always EUROPEAN.
          enum:
          - EUROPEAN
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
      required:
      - notional
      - optionType
      - strike
      - type
    Everest:
      type: object
      description: Pays the coupon plus participation times the worst final performance.
      properties:
        averagingPeriods:
          type: integer
          format: int32
          description: Each final performance is the mean over this many last observations;
            default 1.
          maximum: 10000
          minimum: 1
          nullable: true
        coupon:
          type: number
          format: double
          description: A decimal of the notional; default 0.
          maximum: 20
          minimum: -20
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevels:
          type: array
          description: Prices that replace the last observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        initialLevels:
          type: array
          description: Prices that replace the first observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        participation:
          type: number
          format: double
          description: "Multiplies the performance part of the payment, a decimal;\
            \ default 1."
          maximum: 20
          minimum: 0
          nullable: true
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: EVEREST
          description: Always EVEREST.
          enum:
          - EVEREST
        underlyings:
          type: array
          description: Names of the assets; default the model's marginals.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 100
          minItems: 1
          nullable: true
      required:
      - notional
      - schedule
      - type
    ExcludedLine:
      type: object
      description: "A line of the file, or a part of it, that gave no quote or close."
      properties:
        line:
          type: integer
          format: int32
          description: "Line number in the file, counted from 1."
        reason:
          type: string
          description: Why it was left out.
      required:
      - line
      - reason
    ExcludedQuote:
      type: object
      description: A quote that was left out.
      properties:
        code:
          type: string
          description: "Why: EXPIRED, NO_TRADING_TIME, ZERO_BID, CROSSED, NO_IMPLIED_VOLATILITY\
            \ or DUPLICATE; new codes may appear."
        index:
          type: integer
          format: int32
          description: "Its place in the asset's quotes, from 0."
        reason:
          type: string
          description: "The same, in words."
      required:
      - code
      - index
      - reason
    ExerciseStyle:
      type: string
      description: "When an option may be exercised: at its expiry only, or at any\
        \ time up to it."
      enum:
      - EUROPEAN
      - AMERICAN
    ExpansionKind:
      type: string
      description: "Which series EXPANSION sums. CONVEXITY expands the price in the\
        \ moments of variance. SHORT_DATED is Medvedev and Scaillet's expansion of\
        \ implied volatility in expiry and log-moneyness, for Europeans under HESTON\
        \ or THREE_HALVES."
      enum:
      - CONVEXITY
      - SHORT_DATED
    ExpansionMethod:
      type: object
      description: "A Taylor expansion: Drimus's for European and forward-start options\
        \ under Heston, and Brockhaus and Long's convexity formula for volatility\
        \ swaps; or Medvedev and Scaillet's for short-dated Europeans under Heston\
        \ and 3/2. An approximation, which AUTO never chooses."
      properties:
        kind:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/ExpansionKind"
          - type: string
            enum:
            - null
            nullable: true
          description: Which series; default CONVEXITY.
          nullable: true
        order:
          type: integer
          format: int32
          description: "2 (the default) or 3; volatility swaps take 2 only, and SHORT_DATED\
            \ takes none."
          maximum: 3
          minimum: 2
          nullable: true
        type:
          type: string
          default: EXPANSION
          description: Always EXPANSION.
          enum:
          - EXPANSION
      required:
      - type
    ExpansionTerms:
      type: object
      description: "The parts of an expansion, as present values in currency of a\
        \ long position. They add up to its value."
      properties:
        blackScholes:
          type: number
          format: double
          description: The Black-Scholes value at the mean of the variance that is
            independent of the spot.
        gamma:
          type: number
          format: double
          description: The adjustment for convexity in the spot.
        thirdOrder:
          type: number
          format: double
          description: The four terms of order 3 together; absent at order 2.
        vanna:
          type: number
          format: double
          description: The adjustment for cross-convexity in the spot and variance.
        volga:
          type: number
          format: double
          description: The adjustment for convexity in variance.
      required:
      - blackScholes
      - gamma
      - vanna
      - volga
    ExpiryShift:
      type: object
      description: "A shift of the quoted volatilities at one expiry, which need not\
        \ be a quoted one. Give expiryDate or expiryYears."
      properties:
        expiryDate:
          type: string
          format: date
          description: "The expiry, as a date."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "The expiry, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        shift:
          type: number
          format: double
          description: A decimal added to the volatility at every strike.
          maximum: 2
          minimum: -2
      required:
      - shift
    Fault:
      type: object
      description: One thing that is wrong with a request.
      properties:
        message:
          type: string
          description: "What is wrong, and what to change."
        pointer:
          type: string
          description: "JSON Pointer (RFC 6901) to the field, or to the query parameter\
            \ by its name; empty for the whole request."
      required:
      - message
      - pointer
    FftMethod:
      type: object
      description: "Any transform method: Fourier or Laplace inversion, or convolution."
      properties:
        discreteSampling:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/DiscreteSampling"
          - type: string
            enum:
            - null
            nullable: true
          description: For variance products on a discrete schedule; default EXACT.
          nullable: true
        tolerance:
          type: number
          format: double
          description: "The errorEstimate wanted, in currency. Default 1e-4 of the\
            \ contract's scale: its notional (times the spot for a European), or 100\
            \ vega notionals. If the work limit comes first, the answer warns TOLERANCE_NOT_MET."
          exclusiveMinimum: true
          maximum: 1000000000000000000000000000000
          minimum: 0
          nullable: true
        type:
          type: string
          default: FFT
          description: Always FFT.
          enum:
          - FFT
      required:
      - type
    Fit:
      type: object
      description: How well a model matches the quotes. Each quote stands for the
        out-of-the-money option at its strike.
      properties:
        averagePercentageError:
          type: number
          format: double
          description: "Cao's APE: the mean absolute difference of prices over the\
            \ mean market price, both with the quotes' weights; a decimal."
        converged:
          type: boolean
          description: "Whether the search ended at a minimum or a near-exact fit,\
            \ rather than at its work limit or an obstacle."
        defaultedParameters:
          type: array
          description: Names of those left at the family's default.
          items:
            type: string
        excluded:
          type: array
          description: "The other quotes, with the reasons."
          items:
            $ref: "#/components/schemas/ExcludedQuote"
        fittedParameters:
          type: array
          description: Names of the parameters that the quotes determined.
          items:
            type: string
        heldParameters:
          type: array
          description: Names of those that fixedParameters gave.
          items:
            type: string
        objective:
          allOf:
          - $ref: "#/components/schemas/FitObjective"
          description: What was matched.
        priceRmse:
          type: number
          format: double
          description: "The same for discounted prices, in currency."
        quotes:
          type: array
          description: "The usable quotes, by expiry and then strike."
          items:
            $ref: "#/components/schemas/FittedQuote"
        volatilityIndex:
          allOf:
          - $ref: "#/components/schemas/VolatilityIndexFit"
          description: "How well it matches the VIX quotes, which the other fields\
            \ leave out; absent unless it was fitted to some."
        volatilityRmse:
          type: number
          format: double
          description: "Root of the mean squared difference of implied volatilities,\
            \ each quote counted with its weight; a decimal, so 0.01 is one volatility\
            \ point."
        withinSpread:
          type: number
          format: double
          description: "The share of the usable quotes with a bid and an ask that\
            \ the model prices between them, whatever their weights; absent if there\
            \ are none, and from a fit that an earlier release stored."
      required:
      - averagePercentageError
      - converged
      - defaultedParameters
      - excluded
      - fittedParameters
      - heldParameters
      - objective
      - priceRmse
      - quotes
      - volatilityRmse
    FitObjective:
      type: string
      description: "What a calibration matches: implied volatilities or prices."
      enum:
      - IMPLIED_VOLATILITY
      - PRICE
    FitQuality:
      type: object
      description: "How well the model behind a price matches the quotes. With several\
        \ assets, each figure is the worst."
      properties:
        leverageRmse:
          type: number
          format: double
          description: "For a simulation under LOCAL_STOCHASTIC, the same miss of\
            \ the surface by the particles that calibrated the leverage, at four strikes\
            \ and the worst of several times. It includes their sampling noise."
        volatilityRmse:
          type: number
          format: double
          description: "Root of the mean squared difference of implied volatilities,\
            \ as in a calibration; a decimal."
        withinSpread:
          type: number
          format: double
          description: The share of the quotes with a bid and an ask that are priced
            between them; absent if there are none.
      required:
      - volatilityRmse
    FitToQuotesModel:
      type: object
      description: "Calibrates a model to the asset's quotes, through the cache, and\
        \ prices on that fit."
      properties:
        family:
          type: string
          description: "The type of the model to fit, such as HESTON; /v1/capabilities\
            \ lists them."
          maxLength: 200
          minLength: 1
        fixedParameters:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Parameters to hold, by name, in the model's own units."
          maxProperties: 2000
          nullable: true
        objective:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/FitObjective"
          - type: string
            enum:
            - null
            nullable: true
          description: What the fit matches; default IMPLIED_VOLATILITY.
          nullable: true
        type:
          type: string
          default: FIT_TO_QUOTES
          description: Always FIT_TO_QUOTES.
          enum:
          - FIT_TO_QUOTES
        volatilityOfVolatility:
          type: array
          description: "For FORWARD_VARIANCE alone, the curve that its variance dynamics\
            \ are fitted to."
          items:
            $ref: "#/components/schemas/VolatilityOfVolatility"
          maxItems: 100
          minItems: 1
          nullable: true
      required:
      - family
      - type
    FittedFuture:
      type: object
      description: One VIX future beside the model's.
      properties:
        expiryYears:
          type: number
          format: double
          description: "Final settlement, in years (ACT/365F) from the valuation date."
        index:
          type: integer
          format: int32
          description: "Its place in the futures, from 0."
        marketPrice:
          type: number
          format: double
          description: "As quoted, in index points."
        modelPrice:
          type: number
          format: double
          description: "The model's mean of the index, in index points."
      required:
      - expiryYears
      - index
      - marketPrice
      - modelPrice
    FittedQuote:
      type: object
      description: One quote beside the model's value for it.
      properties:
        expiryYears:
          type: number
          format: double
          description: "Expiry, in years (ACT/365F) from the valuation date."
        index:
          type: integer
          format: int32
          description: "Its place in the asset's quotes, from 0."
        marketPrice:
          type: number
          format: double
          description: "Discounted price of the quote, in currency."
        marketVolatility:
          type: number
          format: double
          description: "Black volatility of the quote, a decimal."
        modelPrice:
          type: number
          format: double
          description: "Discounted price under the model, in currency."
        modelVolatility:
          type: number
          format: double
          description: "Black volatility of the model's price, a decimal; absent where\
            \ that price is too small to resolve."
        optionType:
          allOf:
          - $ref: "#/components/schemas/OptionType"
          description: "The out-of-the-money side, to which both prices refer, whichever\
            \ side was quoted."
        strike:
          type: number
          format: double
          description: "Strike, in currency."
        weight:
          type: number
          format: double
          description: Its share of the squared error; the weights sum to 1.
      required:
      - expiryYears
      - index
      - marketPrice
      - marketVolatility
      - modelPrice
      - optionType
      - strike
      - weight
    Fixing:
      type: object
      description: One published close. Give fixingDate or fixingYears.
      properties:
        fixingDate:
          type: string
          format: date
          description: "When it was observed, as a date."
          nullable: true
        fixingYears:
          type: number
          format: double
          description: "When it was observed, in years (ACT/365F) from the valuation\
            \ date; negative in the past."
          maximum: 100
          minimum: -100
          nullable: true
        price:
          type: number
          format: double
          description: "The close, in currency, not adjusted for later splits."
          maximum: 1000000000000000
          minimum: 0.000000000001
      required:
      - price
    ForeignCurrency:
      type: object
      description: A currency other than the market's. Give rate or rateCurve.
      properties:
        currency:
          type: string
          description: The name that assets and contracts call it by.
          maxLength: 200
          minLength: 1
        fxRate:
          type: number
          format: double
          description: "The price of one unit of it in the market's currency: 1.1\
            \ for a euro that costs 1.1 dollars."
          maximum: 1000000000000000
          minimum: 0.000000000001
        fxVolatility:
          type: number
          format: double
          description: "Of fxRate, a decimal per square root of a year; a quanto needs\
            \ it."
          maximum: 1
          minimum: 0
          nullable: true
        rate:
          type: number
          format: double
          description: "Its flat zero rate, a continuously compounded decimal per\
            \ year."
          maximum: 1
          minimum: -1
          nullable: true
        rateCurve:
          type: array
          description: "Its zero rates; log-linear in the discount factor, with a\
            \ flat zero rate outside."
          items:
            $ref: "#/components/schemas/RatePoint"
          maxItems: 2000
          minItems: 1
          nullable: true
      required:
      - currency
      - fxRate
    ForwardPoint:
      type: object
      description: One forward price. Give expiryDate or expiryYears.
      properties:
        expiryDate:
          type: string
          format: date
          description: "Delivery, as a date."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "Delivery, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        forward:
          type: number
          format: double
          description: "Forward price, in currency."
          maximum: 1000000000000000
          minimum: 0.000000000001
        settlement:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SettlementTime"
          - type: string
            enum:
            - null
            nullable: true
          description: "With expiryDate: AM delivers at the open, 6.5 hours before\
            \ the close; default PM, the close."
          nullable: true
      required:
      - forward
    ForwardStart:
      type: object
      description: "An option on the performance S(expiry) / S(start), paid on the\
        \ notional."
      properties:
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        expiryDate:
          type: string
          format: date
          description: "Expiry, as a date. Give this or expiryYears."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "Expiry, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the fixing at the start.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        optionType:
          allOf:
          - $ref: "#/components/schemas/OptionType"
          description: Call or put.
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        startDate:
          type: string
          format: date
          description: "When the strike is set, as a date; give this or startYears."
          nullable: true
        startYears:
          type: number
          format: double
          description: "When the strike is set, in years (ACT/365F) from the valuation\
            \ date; negative in the past."
          maximum: 100
          minimum: -100
          nullable: true
        strike:
          type: number
          format: double
          description: Strike as a decimal of the price at the start; 1 is at the
            money.
          maximum: 20
          minimum: 0
        type:
          type: string
          default: FORWARD_START
          description: Always FORWARD_START.
          enum:
          - FORWARD_START
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
      required:
      - notional
      - optionType
      - strike
      - type
    ForwardVariance:
      type: object
      description: "One stretch of a forward variance curve. It starts where the one\
        \ before it ends, the first on the valuation date, and the last continues\
        \ for ever."
      properties:
        endYears:
          type: number
          format: double
          description: "When the stretch ends, in years (ACT/365F) from the valuation\
            \ date."
          exclusiveMinimum: true
          maximum: 100
          minimum: 0
        variance:
          type: number
          format: double
          description: "The variance expected during the stretch, per year; 0.04 is\
            \ a volatility of 20%."
          maximum: 25
          minimum: 0
      required:
      - endYears
      - variance
    ForwardVarianceModel:
      type: object
      description: "Drimus's model for cliquets. Forward variances move with two Gaussian\
        \ factors and with jumps, and on each of the contract's reset dates the stock\
        \ starts a Merton model that has the variance then fixed and a chosen skew."
      properties:
        forwardSkew:
          type: boolean
          description: Default true; false drops the stock's jumps and keeps those
            of the variances.
          nullable: true
        forwardVariances:
          type: array
          description: "The quadratic variation expected per year over each stretch\
            \ of time, jumps included."
          items:
            $ref: "#/components/schemas/ForwardVariance"
          maxItems: 2000
          minItems: 1
        k1:
          type: number
          format: double
          description: "How fast the first factor's effect falls with the time until\
            \ a variance is fixed, per year."
          maximum: 1000
          minimum: 0
        k2:
          type: number
          format: double
          description: The same for the second factor.
          maximum: 1000
          minimum: 0
        kJump:
          type: number
          format: double
          description: The same for a jump.
          maximum: 1000
          minimum: 0
        omega:
          type: number
          format: double
          description: "Volatility of a forward variance about to be fixed, per year;\
            \ 0 holds the curve still."
          maximum: 100
          minimum: 0
        periodYears:
          type: number
          format: double
          description: "The expiry, in years, at which referenceSmile holds; also\
            \ the time between restarts for a European."
          maximum: 100
          minimum: 0.001
        referenceSmile:
          allOf:
          - $ref: "#/components/schemas/ReferenceSmile"
          description: "Sets the skew of every period, and the rate of the jumps."
        rho12:
          type: number
          format: double
          description: Correlation of the two factors.
          maximum: 1
          minimum: -1
        rhoSpot1:
          type: number
          format: double
          description: Correlation of the stock's diffusion with the first factor.
          maximum: 1
          minimum: -1
        rhoSpot2:
          type: number
          format: double
          description: The same with the second.
          maximum: 1
          minimum: -1
        smileBlend:
          type: number
          format: double
          description: "Drimus's q, from 0 to 1: with 1, the default, future smiles\
            \ shift in parallel, and with less they steepen as volatility rises."
          maximum: 1
          minimum: 0
          nullable: true
        theta:
          type: number
          format: double
          description: "Weight of the second factor, the first having 1."
          maximum: 100
          minimum: 0
        type:
          type: string
          default: FORWARD_VARIANCE
          description: Always FORWARD_VARIANCE.
          enum:
          - FORWARD_VARIANCE
        varianceJumpMean:
          type: number
          format: double
          description: Mean of the exponential jumps; one of size J multiplies a variance
            about to be fixed by 1 + omega J.
          maximum: 100
          minimum: 0
      required:
      - forwardVariances
      - k1
      - k2
      - kJump
      - omega
      - periodYears
      - referenceSmile
      - rho12
      - rhoSpot1
      - rhoSpot2
      - theta
      - type
      - varianceJumpMean
    Frequency:
      type: string
      description: The time between observations. 1D is every open day.
      enum:
      - 1D
      - 1W
      - 1M
      - 3M
      - 6M
      - 1Y
    Greek:
      type: object
      description: One sensitivity of the position.
      properties:
        asset:
          type: string
          description: "The asset that moves, if one does."
        currency:
          type: string
          description: "For FX_DELTA and FX_VEGA, the currency whose exchange rate\
            \ moves."
        errorEstimate:
          type: number
          format: double
          description: "Size of its numerical error, the bias of the bump included,\
            \ in the same unit."
        estimator:
          allOf:
          - $ref: "#/components/schemas/GreekEstimator"
          description: "What ran, never AUTO; absent in a total."
        expiryYears:
          type: number
          format: double
          description: "For QUOTE_VEGA and VEGA_GRID, the quotes' expiry, in years\
            \ (ACT/365F) from the valuation date."
        moneyness:
          type: number
          format: double
          description: "For VEGA_GRID, the strike over the forward at which the bucket's\
            \ weight is 1."
        name:
          allOf:
          - $ref: "#/components/schemas/GreekName"
          description: Which one.
        otherAsset:
          type: string
          description: "For CORRELATION and CROSS_GAMMA, the pair's other asset."
        parameter:
          type: string
          description: "For PARAMETERS, the model's field; within a list, the path\
            \ to it, as in thetaSteps/0/theta."
        unit:
          type: string
          description: "Of the value, in words; a unit of volatility or rate is 1,\
            \ which is 100 points."
        value:
          type: number
          format: double
          description: "The derivative, in the unit named."
      required:
      - errorEstimate
      - name
      - unit
      - value
    GreekEstimator:
      type: string
      description: "How a Greek is estimated. One that would be biased, or have infinite\
        \ variance, is refused."
      enum:
      - AUTO
      - FINITE_DIFFERENCE
      - PATHWISE
      - LIKELIHOOD_RATIO
      - TRANSFORM_LIKELIHOOD_RATIO
      - ADJOINT
    GreekName:
      type: string
      description: "A sensitivity of presentValue. Each is a plain derivative, per\
        \ unit of what moves, unless greekUnits is DESK."
      enum:
      - DELTA
      - GAMMA
      - VEGA
      - VOLGA
      - VANNA
      - FAIR_VEGA
      - FAIR_VOLGA
      - FAIR_VANNA
      - VARIANCE_SWAP_DELTA
      - QUOTE_VEGA
      - THETA
      - RHO
      - CORRELATION
      - PARAMETERS
      - FX_DELTA
      - FX_VEGA
      - FX_CORRELATION
      - MARKET_VEGA
      - VEGA_GRID
      - SKEW
      - DIVIDEND
      - CROSS_GAMMA
    GreekTerm:
      type: object
      description: One Greek times its move.
      properties:
        change:
          type: number
          format: double
          description: "What it predicts, in currency."
        errorEstimate:
          type: number
          format: double
          description: "Size of the numerical error of that, in currency."
        name:
          allOf:
          - $ref: "#/components/schemas/GreekName"
          description: The Greek.
      required:
      - change
      - errorEstimate
      - name
    GreekUnits:
      type: string
      description: The size of the move that each Greek is stated for.
      enum:
      - PLAIN
      - DESK
    GroupTotals:
      type: object
      description: The totals of the trades that share the tags named in groupBy.
      properties:
        complete:
          type: boolean
          description: Whether all of them were priced.
        currency:
          type: string
          description: That of the batch's totals.
        errorEstimate:
          type: number
          format: double
          description: "The sum of their errorEstimates, in currency."
        failedCount:
          type: integer
          format: int32
          description: Those that were not priced.
        greeks:
          type: array
          description: "Each Greek over those that asked for it, as in the batch's\
            \ totals."
          items:
            $ref: "#/components/schemas/Greek"
        presentValue:
          type: number
          format: double
          description: "Value of those that were priced, in currency."
        scenarios:
          type: array
          description: "One for each scenario, in the order of the batch's totals."
          items:
            $ref: "#/components/schemas/ScenarioTotal"
        tags:
          type: object
          additionalProperties:
            type: string
          description: Their values of those tags; one that they lack is absent.
        valueAtRisk:
          type: array
          description: "Of the group alone, with its contribution to the batch's;\
            \ absent if one of its trades or scenarios failed."
          items:
            $ref: "#/components/schemas/ValueAtRisk"
        warnings:
          type: array
          description: Things to know about these sums; absent if there are none.
          items:
            $ref: "#/components/schemas/ApiWarning"
      required:
      - complete
      - errorEstimate
      - failedCount
      - greeks
      - presentValue
      - scenarios
      - tags
    HedgeOption:
      type: object
      description: One option of the strip that replicates a long position.
      properties:
        expiryYears:
          type: number
          format: double
          description: "Its expiry, in years (ACT/365F) from the valuation date."
        optionType:
          allOf:
          - $ref: "#/components/schemas/OptionType"
          description: "A put below the forward, otherwise a call."
        quantity:
          type: number
          format: double
          description: "How many options, each on one share or index unit; negative\
            \ if sold."
        strike:
          type: number
          format: double
          description: "A quoted strike, in currency."
      required:
      - expiryYears
      - optionType
      - quantity
      - strike
    HestonModel:
      type: object
      description: "Heston's stochastic variance: dv = kappa (theta - v) dt + sigma\
        \ sqrt(v) dW. Feller's condition need not hold."
      properties:
        kappa:
          type: number
          format: double
          description: "Speed of mean reversion, per year."
          maximum: 1000
          minimum: 0
        rho:
          type: number
          format: double
          description: "Correlation of the variance with the spot, from -1 to 1."
          maximum: 1
          minimum: -1
        sigma:
          type: number
          format: double
          description: "Volatility of variance, per year."
          maximum: 100
          minimum: 0
        theta:
          type: number
          format: double
          description: "Long-run variance, per year, until the first of thetaSteps."
          maximum: 25
          minimum: 0
        thetaSteps:
          type: array
          description: "Later values of theta, in time order."
          items:
            $ref: "#/components/schemas/ThetaStep"
          maxItems: 2000
          nullable: true
        type:
          type: string
          default: HESTON
          description: Always HESTON.
          enum:
          - HESTON
        v0:
          type: number
          format: double
          description: "Variance now, per year; 0.04 is a volatility of 20%."
          maximum: 25
          minimum: 0
      required:
      - kappa
      - rho
      - sigma
      - theta
      - type
      - v0
    Himalaya:
      type: object
      description: "Each period removes the remaining asset with the highest performance\
        \ P (on a tie, the first in underlyings) and locks P - 1 between the local\
        \ bounds. Pays participation times their sum or average, between the global\
        \ bounds. Periods may not outnumber assets."
      properties:
        aggregation:
          allOf:
          - $ref: "#/components/schemas/Aggregation"
          description: How the locked returns are joined.
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevels:
          type: array
          description: Prices that replace the last observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        globalCap:
          type: number
          format: double
          description: "Greatest sum or average, a decimal; default none."
          maximum: 20
          minimum: -20
          nullable: true
        globalFloor:
          type: number
          format: double
          description: "Least sum or average, a decimal; default none."
          maximum: 20
          minimum: -20
          nullable: true
        initialLevels:
          type: array
          description: Prices that replace the first observation's fixings.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        localCap:
          type: number
          format: double
          description: "Greatest return locked, a decimal; default none."
          maximum: 20
          minimum: -20
          nullable: true
        localFloor:
          type: number
          format: double
          description: "Least return locked, a decimal; default none."
          maximum: 20
          minimum: -20
          nullable: true
        locked:
          type: array
          description: "Past removals in order, in place of fixings; a removed asset\
            \ needs no market data or marginal."
          items:
            $ref: "#/components/schemas/LockedAsset"
          maxItems: 100
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        participation:
          type: number
          format: double
          description: "Multiplies the performance part of the payment, a decimal;\
            \ default 1."
          maximum: 20
          minimum: 0
          nullable: true
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: HIMALAYA
          description: Always HIMALAYA.
          enum:
          - HIMALAYA
        underlyings:
          type: array
          description: Names of the assets; default the model's marginals.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 100
          minItems: 1
          nullable: true
      required:
      - aggregation
      - notional
      - schedule
      - type
    HistoricalScenarios:
      type: object
      description: "Scenarios from the fixings' own history. Each is named by its\
        \ date, and moves every traded asset's spot by that day's return."
      properties:
        count:
          type: integer
          format: int32
          description: "How many of the latest daily returns to take, between the\
            \ dates on which every traded asset has a fixing."
          maximum: 5000
          minimum: 1
      required:
      - count
    HullWhiteModel:
      type: object
      description: "Hull and White's stochastic variance: dv = mu v dt + sigma v dW."
      properties:
        mu:
          type: number
          format: double
          description: "Growth rate of expected variance, per year, from -100 to 100."
          maximum: 100
          minimum: -100
        rho:
          type: number
          format: double
          description: "Correlation of the variance with the spot, from -1 to 1."
          maximum: 1
          minimum: -1
        sigma:
          type: number
          format: double
          description: "Volatility of variance, per year."
          maximum: 100
          minimum: 0
        type:
          type: string
          default: HULL_WHITE
          description: Always HULL_WHITE.
          enum:
          - HULL_WHITE
        v0:
          type: number
          format: double
          description: "Variance now, per year; 0.04 is a volatility of 20%."
          maximum: 25
          minimum: 0
      required:
      - mu
      - rho
      - sigma
      - type
      - v0
    ImpliedSurfaceModel:
      type: object
      description: "No model: the asset's quotes, smoothed where they hold arbitrage.\
        \ It prices what a strip of European options replicates: Europeans, and uncapped\
        \ variance, corridor, gamma and volatility swaps."
      properties:
        type:
          type: string
          default: IMPLIED_SURFACE
          description: Always IMPLIED_SURFACE.
          enum:
          - IMPLIED_SURFACE
      required:
      - type
    Job:
      type: object
      description: The state of a job.
      properties:
        endedAt:
          type: string
          format: date-time
          description: When it ended.
        engineVersion:
          type: string
          description: The one version that prices all its trades.
        expiresAt:
          type: string
          format: date-time
          description: "Once it has ended, when it is removed with its results."
        failure:
          allOf:
          - $ref: "#/components/schemas/JobFailure"
          description: Why it is FAILED.
        jobId:
          type: string
          description: Its name in the routes under /v1/jobs.
        status:
          allOf:
          - $ref: "#/components/schemas/JobStatus"
          description: How far it has come.
        submittedAt:
          type: string
          format: date-time
          description: When it was accepted.
        tradesDone:
          type: integer
          format: int32
          description: Trades that have a price or a problem.
        tradesTotal:
          type: integer
          format: int32
          description: Trades in its book.
      required:
      - engineVersion
      - jobId
      - status
      - submittedAt
      - tradesDone
      - tradesTotal
    JobFailure:
      type: object
      description: Why a whole job failed.
      properties:
        code:
          type: string
          description: "Stable name of the cause, such as WORKER_LOST, ENGINE_CHANGED\
            \ or RESULTS_TOO_LARGE; new codes may appear."
        message:
          type: string
          description: "What happened, and what to change."
      required:
      - code
      - message
    JobList:
      type: object
      description: The caller's jobs.
      properties:
        jobs:
          type: array
          description: "All that are kept, the newest first."
          items:
            $ref: "#/components/schemas/Job"
      required:
      - jobs
    JobResults:
      type: object
      description: "A job's answer, which once it is DONE is that of the same batch."
      properties:
        results:
          type: array
          description: "In the request's order, less those skipped by after; until\
            \ the job is DONE, only the leading ones that are ready."
          items:
            $ref: "#/components/schemas/TradeResult"
        totals:
          allOf:
          - $ref: "#/components/schemas/Totals"
          description: Sums over all the trades that were priced; absent unless the
            job is DONE.
      required:
      - results
    JobStatus:
      type: string
      description: "How far a job has come. A job is DONE when it has its totals,\
        \ even if some of its trades have a problem in place of a price."
      enum:
      - QUEUED
      - RUNNING
      - DONE
      - FAILED
      - CANCELLED
    KnockOut:
      type: object
      description: "The first observation after the initial one that lies strictly\
        \ outside the range is the last whose return counts. The squared strike, and\
        \ with it the cap, is scaled by the returns counted over expectedReturns.\
        \ The payment date stays. Give at least one end."
      properties:
        lower:
          type: number
          format: double
          description: "Least price, in currency; default none."
          maximum: 1000000000000000
          minimum: 0
          nullable: true
        upper:
          type: number
          format: double
          description: "Greatest price, in currency; default none."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
    LadderRow:
      type: object
      description: "The position at one strike of the ladder, with its variance notional\
        \ or notional held."
      properties:
        density:
          type: number
          format: double
          description: "Probability density of realised variance at the strike squared,\
            \ undiscounted."
        errorEstimate:
          type: number
          format: double
          description: "Size of the numerical error, in currency."
        impliedVolatility:
          type: number
          format: double
          description: "Black volatility of the option's underlying, a decimal; absent\
            \ where the error hides it."
        presentValue:
          type: number
          format: double
          description: "Value of the position, in currency."
        strike:
          type: number
          format: double
          description: In the unit of the contract's strike.
        varianceSwapDelta:
          type: number
          format: double
          description: Long variance swaps of the same variance notional that move
            like a long option.
      required:
      - errorEstimate
      - presentValue
      - strike
    LegResult:
      type: object
      description: "One leg of a package, as the package's position holds it."
      properties:
        analytics:
          allOf:
          - $ref: "#/components/schemas/Analytics"
          description: Figures that explain its price.
        errorEstimate:
          type: number
          format: double
          description: "Size of its numerical error, in currency."
        method:
          allOf:
          - $ref: "#/components/schemas/MethodSpec"
          description: What ran for it.
        presentValue:
          type: number
          format: double
          description: "Its value, in currency."
      required:
      - analytics
      - errorEstimate
      - method
      - presentValue
    LimitsInForce:
      type: object
      description: The largest input and the most work that this service accepts.
      properties:
        basketAssets:
          type: integer
          format: int32
          description: Assets in a basket.
        bodyBytes:
          type: integer
          format: int64
          description: Bytes in a JSON body.
        chainBytes:
          type: integer
          format: int32
          description: Bytes in an option chain or price history file.
        chainLines:
          type: integer
          format: int32
          description: Lines in such a file.
        correlationTerms:
          type: integer
          format: int32
          description: Pairs of assets times periods in a correlation swap.
        currencies:
          type: integer
          format: int32
          description: Foreign currencies in a market.
        curvePoints:
          type: integer
          format: int32
          description: "Points of one curve, or dividends or splits of one asset."
        deadlineSeconds:
          type: number
          format: double
          description: Seconds that one request may queue and compute.
        dispersionKnockOutPeriods:
          type: integer
          format: int32
          description: Periods in those of its legs that knock out.
        dispersionLegs:
          type: integer
          format: int32
          description: Legs in a dispersion swap.
        dispersionPeriods:
          type: integer
          format: int32
          description: Periods in all its legs.
        expressionDepth:
          type: integer
          format: int32
          description: Levels of nesting in one expression.
        expressionLength:
          type: integer
          format: int32
          description: Characters in one expression.
        fixings:
          type: integer
          format: int32
          description: "Fixings of one asset, or its closes in a portfolio."
        groupScenarios:
          type: integer
          format: int32
          description: Groups times scenarios in them.
        groups:
          type: integer
          format: int32
          description: Groups in a batch's totals.
        historyCloses:
          type: integer
          format: int32
          description: Closes in a price history file.
        jobResultBytes:
          type: integer
          format: int64
          description: "Bytes in a job's results, compressed."
        jobRetentionSeconds:
          type: integer
          format: int64
          description: Seconds that a job is kept after it has ended.
        jobScenarioValues:
          type: integer
          format: int32
          description: Trades times scenarios in a job.
        ladderStrikes:
          type: integer
          format: int32
          description: Strikes in a ladder.
        marketAssets:
          type: integer
          format: int32
          description: Assets in a market.
        marketRetentionSeconds:
          type: integer
          format: int64
          description: Seconds that a market is kept after it was last posted.
        nameLength:
          type: integer
          format: int32
          description: Characters in a name or an id.
        nestingDepth:
          type: integer
          format: int32
          description: Objects and arrays within one another.
        pathSteps:
          type: integer
          format: int64
          description: Paths times steps times assets that one price or portfolio
            may use.
        paths:
          type: integer
          format: int32
          description: Paths that a simulation may be asked for.
        periods:
          type: integer
          format: int32
          description: Periods in a schedule.
        portfolioAssets:
          type: integer
          format: int32
          description: Swaps in a portfolio.
        portfolioCashFlows:
          type: integer
          format: int32
          description: Scenarios times swaps in a portfolio.
        portfolioDays:
          type: integer
          format: int32
          description: Trading days in a portfolio's horizon.
        portfolioScenarios:
          type: integer
          format: int32
          description: Paths or rows of cashFlows in a portfolio.
        quotes:
          type: integer
          format: int32
          description: Quotes of one asset.
        repricings:
          type: integer
          format: int32
          description: Repricings behind one trade's Greeks.
        scenarios:
          type: integer
          format: int32
          description: Scenarios in a batch.
        scriptEntries:
          type: integer
          format: int32
          description: "Steps in an event, and parameters, and variables, in a script."
        scriptEvents:
          type: integer
          format: int32
          description: Events in a script.
        scriptLength:
          type: integer
          format: int32
          description: Characters in all of a script's expressions.
        scriptOperations:
          type: integer
          format: int32
          description: Operations of a script over its whole life.
        solvePrices:
          type: integer
          format: int32
          description: Prices that one solve may try.
        stepsPerPath:
          type: integer
          format: int32
          description: Steps in one simulated path.
        storedJobBytes:
          type: integer
          format: int64
          description: "Bytes in them, compressed, beyond which the next is refused."
        storedJobs:
          type: integer
          format: int32
          description: Jobs of one owner in all.
        storedMarketBytes:
          type: integer
          format: int64
          description: "Bytes in them, compressed."
        storedMarkets:
          type: integer
          format: int32
          description: Stored markets of one owner.
        tags:
          type: integer
          format: int32
          description: Tags of a trade.
        trades:
          type: integer
          format: int32
          description: Trades in a batch.
        unfinishedJobs:
          type: integer
          format: int32
          description: Jobs of one owner that are queued or running.
        valueAtRiskChanges:
          type: integer
          format: int32
          description: Trades times scenarios behind a value at risk.
        workbookBytes:
          type: integer
          format: int32
          description: Bytes that a workbook inflates to.
        years:
          type: integer
          format: int32
          description: Years between the valuation time and any other time.
      required:
      - basketAssets
      - bodyBytes
      - chainBytes
      - chainLines
      - correlationTerms
      - currencies
      - curvePoints
      - deadlineSeconds
      - dispersionKnockOutPeriods
      - dispersionLegs
      - dispersionPeriods
      - expressionDepth
      - expressionLength
      - fixings
      - groupScenarios
      - groups
      - historyCloses
      - jobResultBytes
      - jobRetentionSeconds
      - jobScenarioValues
      - ladderStrikes
      - marketAssets
      - marketRetentionSeconds
      - nameLength
      - nestingDepth
      - pathSteps
      - paths
      - periods
      - portfolioAssets
      - portfolioCashFlows
      - portfolioDays
      - portfolioScenarios
      - quotes
      - repricings
      - scenarios
      - scriptEntries
      - scriptEvents
      - scriptLength
      - scriptOperations
      - solvePrices
      - stepsPerPath
      - storedJobBytes
      - storedJobs
      - storedMarketBytes
      - storedMarkets
      - tags
      - trades
      - unfinishedJobs
      - valueAtRiskChanges
      - workbookBytes
      - years
    ListedSchedule:
      type: object
      description: "Observations given one by one, earliest first. Give dates or years."
      properties:
        dates:
          type: array
          description: "Observation dates, taken as they are."
          items:
            type: string
            format: date
          maxItems: 10001
          minItems: 2
          nullable: true
        type:
          type: string
          default: LISTED
          description: Always LISTED.
          enum:
          - LISTED
        years:
          type: array
          description: "Observation times, in years (ACT/365F) from the valuation\
            \ date, negative in the past."
          items:
            type: number
            format: double
            maximum: 100
            minimum: -100
          maxItems: 10001
          minItems: 2
          nullable: true
      required:
      - type
    LocalStochasticModel:
      type: object
      description: "A stochastic variance times a leverage function of time and price,\
        \ which is calibrated so that the model reprices the asset's surface. The\
        \ quotes set the level and the smile; the stochastic model and the mixing\
        \ weight set the forward smile and the volatility of volatility, which European\
        \ options cannot determine."
      properties:
        mixing:
          type: number
          format: double
          description: "Multiplies Heston's sigma or Bergomi's nu, from 0 to 2; 0\
            \ is LOCAL_VOLATILITY, and the default is 1."
          maximum: 2
          minimum: 0
          nullable: true
        stochastic:
          allOf:
          - $ref: "#/components/schemas/StochasticSpec"
          description: "HESTON or BERGOMI_TWO_FACTOR, as parameters or as a fit. The\
            \ leverage absorbs Bergomi's curve, which has no effect."
        type:
          type: string
          default: LOCAL_STOCHASTIC
          description: Always LOCAL_STOCHASTIC.
          enum:
          - LOCAL_STOCHASTIC
      required:
      - stochastic
      - type
    LocalVolatilityModel:
      type: object
      description: "Dupire's local volatility, fitted to the asset's quotes. It is\
        \ the surface that IMPLIED_SURFACE reads, with paths: it reprices the quotes,\
        \ and its forward smiles are flatter than the market's."
      properties:
        type:
          type: string
          default: LOCAL_VOLATILITY
          description: Always LOCAL_VOLATILITY.
          enum:
          - LOCAL_VOLATILITY
      required:
      - type
    LockedAsset:
      type: object
      description: An asset that a Himalaya has removed.
      properties:
        asset:
          type: string
          description: Its name.
          maxLength: 200
          minLength: 1
        performance:
          type: number
          format: double
          description: "Its price when removed over its initial level, before any\
            \ clamp: 1.3 is up 30%."
          maximum: 20
          minimum: 0
      required:
      - asset
      - performance
    LogOuModel:
      type: object
      description: "Scott's model, in which log variance reverts to a level: d ln\
        \ v = kappa (ln theta - ln v) dt + sigma dW."
      properties:
        kappa:
          type: number
          format: double
          description: "Speed of mean reversion, per year."
          maximum: 1000
          minimum: 0
        rho:
          type: number
          format: double
          description: "Correlation of the variance with the spot, from -1 to 1."
          maximum: 1
          minimum: -1
        sigma:
          type: number
          format: double
          description: "Volatility of log variance, per year."
          maximum: 100
          minimum: 0
        theta:
          type: number
          format: double
          description: "The long-run median of variance, per year, at least 1e-12;\
            \ the mean is higher."
          maximum: 25
          minimum: 0.000000000001
        type:
          type: string
          default: LOG_OU
          description: Always LOG_OU.
          enum:
          - LOG_OU
        v0:
          type: number
          format: double
          description: "Variance now, per year, at least 1e-12; 0.04 is a volatility\
            \ of 20%."
          maximum: 25
          minimum: 0.000000000001
      required:
      - kappa
      - rho
      - sigma
      - theta
      - type
      - v0
    Marginal:
      type: object
      description: The model of one asset in a basket.
      properties:
        asset:
          type: string
          description: Its name in the market.
          maxLength: 200
          minLength: 1
        model:
          allOf:
          - $ref: "#/components/schemas/SingleAssetSpec"
          description: How it moves on its own.
      required:
      - asset
      - model
    Market:
      type: object
      description: Everything observed at the valuation time. Give rate or rateCurve.
      properties:
        assets:
          type: array
          description: The underlyings.
          items:
            $ref: "#/components/schemas/Asset"
          maxItems: 5000
        currencies:
          type: array
          description: The other currencies that assets are priced in; they need currency.
          items:
            $ref: "#/components/schemas/ForeignCurrency"
          maxItems: 200
          nullable: true
        currency:
          type: string
          description: "The currency of its rates, of a batch's totals, and of every\
            \ asset and contract that names no other."
          maxLength: 200
          minLength: 1
          nullable: true
        rate:
          type: number
          format: double
          description: "Flat zero rate, a continuously compounded decimal per year."
          maximum: 1
          minimum: -1
          nullable: true
        rateCurve:
          type: array
          description: "Zero rates; log-linear in the discount factor, with a flat\
            \ zero rate outside."
          items:
            $ref: "#/components/schemas/RatePoint"
          maxItems: 2000
          minItems: 1
          nullable: true
        tradingTime:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/TradingTime"
          - type: object
            enum:
            - null
            nullable: true
          description: "The clock of models and surfaces, which needs valuationDate;\
            \ default calendar time."
          nullable: true
        valuationDate:
          type: string
          format: date
          description: The day the market is from (ISO 8601); needed wherever a time
            is given as a date.
          nullable: true
      required:
      - assets
    MertonModel:
      type: object
      description: "Merton's jump diffusion: a constant volatility, and normal jumps\
        \ of the log price at Poisson times."
      properties:
        jumpIntensity:
          type: number
          format: double
          description: "Expected jumps per year, at most 1000."
          maximum: 1000
          minimum: 0
        jumpMean:
          type: number
          format: double
          description: "Mean of one jump of the log price, a decimal."
          maximum: 5
          minimum: -5
        jumpVolatility:
          type: number
          format: double
          description: "Standard deviation of one jump of the log price, a decimal."
          maximum: 5
          minimum: 0
        type:
          type: string
          default: MERTON
          description: Always MERTON.
          enum:
          - MERTON
        volatility:
          type: number
          format: double
          description: "Of the diffusion alone, a decimal per square root of a year."
          maximum: 5
          minimum: 0
      required:
      - jumpIntensity
      - jumpMean
      - jumpVolatility
      - type
      - volatility
    MethodSpec:
      description: How to compute the price.
      discriminator:
        mapping:
          AUTO: "#/components/schemas/AutoMethod"
          BOUND: "#/components/schemas/BoundMethod"
          CLOSED_FORM: "#/components/schemas/ClosedFormMethod"
          DENSITY_QMC: "#/components/schemas/DensityQmcMethod"
          EXPANSION: "#/components/schemas/ExpansionMethod"
          FFT: "#/components/schemas/FftMethod"
          MONTE_CARLO: "#/components/schemas/MonteCarloMethod"
          REPLICATION: "#/components/schemas/ReplicationMethod"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/AutoMethod"
      - $ref: "#/components/schemas/BoundMethod"
      - $ref: "#/components/schemas/ClosedFormMethod"
      - $ref: "#/components/schemas/DensityQmcMethod"
      - $ref: "#/components/schemas/ExpansionMethod"
      - $ref: "#/components/schemas/ReplicationMethod"
      - $ref: "#/components/schemas/FftMethod"
      - $ref: "#/components/schemas/MonteCarloMethod"
    MinimalMarketModel:
      type: object
      description: "Platen's minimal market model of a broad index. With dividends\
        \ reinvested and interest taken out, the index is alpha0 exp(eta t) Y, where\
        \ dY = (1 - eta Y) dt + sqrt(Y) dW and Y starts at spot / alpha0. There is\
        \ no risk-neutral measure: prices are real-world means of the payment over\
        \ the index, and discountFactor is the model's own, cheaper, bond."
      properties:
        alpha0:
          type: number
          format: double
          description: "Scale of the index, in its currency per year; the variance\
            \ now is alpha0 / spot."
          maximum: 1000000000000000
          minimum: 0.000000000001
        eta:
          type: number
          format: double
          description: "Net growth rate of the index, per year, a decimal."
          maximum: 100
          minimum: 0
        type:
          type: string
          default: MINIMAL_MARKET
          description: Always MINIMAL_MARKET.
          enum:
          - MINIMAL_MARKET
      required:
      - alpha0
      - eta
      - type
    ModelSpec:
      description: How the underlyings move.
      discriminator:
        mapping:
          BASKET: "#/components/schemas/BasketModel"
          BATES: "#/components/schemas/BatesModel"
          BERGOMI: "#/components/schemas/BergomiModel"
          BERGOMI_TWO_FACTOR: "#/components/schemas/BergomiTwoFactorModel"
          BLACK_SCHOLES: "#/components/schemas/BlackScholesModel"
          CALIBRATED: "#/components/schemas/CalibratedModel"
          FIT_TO_QUOTES: "#/components/schemas/FitToQuotesModel"
          FORWARD_VARIANCE: "#/components/schemas/ForwardVarianceModel"
          HESTON: "#/components/schemas/HestonModel"
          HULL_WHITE: "#/components/schemas/HullWhiteModel"
          IMPLIED_SURFACE: "#/components/schemas/ImpliedSurfaceModel"
          LOCAL_STOCHASTIC: "#/components/schemas/LocalStochasticModel"
          LOCAL_VOLATILITY: "#/components/schemas/LocalVolatilityModel"
          LOG_OU: "#/components/schemas/LogOuModel"
          MERTON: "#/components/schemas/MertonModel"
          MINIMAL_MARKET: "#/components/schemas/MinimalMarketModel"
          SABR: "#/components/schemas/SabrModel"
          SMILE_SCENARIOS: "#/components/schemas/SmileScenariosModel"
          THREE_HALVES: "#/components/schemas/ThreeHalvesModel"
          VARIANCE_GAMMA: "#/components/schemas/VarianceGammaModel"
          VG_SATO: "#/components/schemas/VgSatoModel"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/BlackScholesModel"
      - $ref: "#/components/schemas/ThreeHalvesModel"
      - $ref: "#/components/schemas/MinimalMarketModel"
      - $ref: "#/components/schemas/LogOuModel"
      - $ref: "#/components/schemas/BergomiModel"
      - $ref: "#/components/schemas/ForwardVarianceModel"
      - $ref: "#/components/schemas/HullWhiteModel"
      - $ref: "#/components/schemas/SabrModel"
      - $ref: "#/components/schemas/MertonModel"
      - $ref: "#/components/schemas/ImpliedSurfaceModel"
      - $ref: "#/components/schemas/SmileScenariosModel"
      - $ref: "#/components/schemas/BatesModel"
      - $ref: "#/components/schemas/VarianceGammaModel"
      - $ref: "#/components/schemas/VgSatoModel"
      - $ref: "#/components/schemas/LocalVolatilityModel"
      - $ref: "#/components/schemas/LocalStochasticModel"
      - $ref: "#/components/schemas/HestonModel"
      - $ref: "#/components/schemas/BergomiTwoFactorModel"
      - $ref: "#/components/schemas/FitToQuotesModel"
      - $ref: "#/components/schemas/CalibratedModel"
      - $ref: "#/components/schemas/BasketModel"
    MonteCarloMethod:
      type: object
      description: "Simulation. Paths, and steps between observations, double until\
        \ the tolerance is met."
      properties:
        conditioning:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Conditioning"
          - type: string
            enum:
            - null
            nullable: true
          description: Default NONE; the others go with SOBOL or PSEUDO_RANDOM sampling.
          nullable: true
        controlVariates:
          type: boolean
          description: Whether to subtract quantities of known mean; default true.
          nullable: true
        particles:
          type: integer
          format: int32
          description: "Under LOCAL_STOCHASTIC, a fixed number of particles to calibrate\
            \ the leverage, rounded up to 16,384, 65,536 or 131,072; default as many\
            \ as the tolerance needs."
          maximum: 131072
          minimum: 1
          nullable: true
        paths:
          type: integer
          format: int32
          description: "A fixed number of paths, rounded up to a multiple of 16; default\
            \ as many as the tolerance needs."
          maximum: 268435456
          minimum: 256
          nullable: true
        sampling:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Sampling"
          - type: string
            enum:
            - null
            nullable: true
          description: Default SOBOL.
          nullable: true
        scheme:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Scheme"
          - type: string
            enum:
            - null
            nullable: true
          description: "Default ACCURATE; EULER is a named approximation, whose bias\
            \ errorEstimate leaves out."
          nullable: true
        seed:
          type: integer
          format: int64
          description: "Chooses the random numbers; from 0 to 2^53 - 1, default 1."
          maximum: 9007199254740991
          minimum: 0
          nullable: true
        stepsPerYear:
          type: integer
          format: int32
          description: A fixed least number of steps per year; default as many as
            the tolerance needs. The answer leaves it out when the model's steps are
            exact.
          maximum: 16777216
          minimum: 1
          nullable: true
        tolerance:
          type: number
          format: double
          description: "The errorEstimate wanted, in currency. Default 1e-4 of the\
            \ contract's scale: its notional (times the spot for a European), or 100\
            \ vega notionals. If the work limit comes first, the answer warns TOLERANCE_NOT_MET."
          exclusiveMinimum: true
          maximum: 1000000000000000000000000000000
          minimum: 0
          nullable: true
        type:
          type: string
          default: MONTE_CARLO
          description: Always MONTE_CARLO.
          enum:
          - MONTE_CARLO
      required:
      - type
    MountainRange:
      description: "A contract on the performances P of a basket: each asset over\
        \ its initial level. It pays notional times an amount."
      discriminator:
        mapping:
          ALTIPLANO: "#/components/schemas/Altiplano"
          ANNAPURNA: "#/components/schemas/Annapurna"
          ATLAS: "#/components/schemas/Atlas"
          EVEREST: "#/components/schemas/Everest"
          HIMALAYA: "#/components/schemas/Himalaya"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/Everest"
      - $ref: "#/components/schemas/Atlas"
      - $ref: "#/components/schemas/Altiplano"
      - $ref: "#/components/schemas/Annapurna"
      - $ref: "#/components/schemas/Himalaya"
    MountainRangePriceRequest:
      type: object
      description: "One contract to price, with its market and model."
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/MountainRange"
          description: What to price.
        greekEstimator:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekEstimator"
          - type: string
            enum:
            - null
            nullable: true
          description: How to estimate them; default AUTO. One that works on paths
            makes method AUTO mean MONTE_CARLO.
          nullable: true
        greekUnits:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekUnits"
          - type: string
            enum:
            - null
            nullable: true
          description: The size of the move that each Greek is stated for; default
            PLAIN.
          nullable: true
        greeks:
          type: array
          description: "The sensitivities wanted, each named once."
          items:
            $ref: "#/components/schemas/GreekName"
          nullable: true
        id:
          type: string
          description: "The caller's name for the trade, which the answer repeats."
          maxLength: 200
          minLength: 1
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Everything observed at the valuation time.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the price; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: How the underlyings move.
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What quotes keep when a spot moves, in Greeks and scenarios;\
            \ default STICKY_STRIKE. Only a model that reads quotes obeys it."
          nullable: true
        solve:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Solve"
          - type: object
            enum:
            - null
            nullable: true
          description: A term to solve for; the answer is then at its solution.
          nullable: true
        strikeLadder:
          type: array
          description: "Other strikes to price the position at, each in the unit of\
            \ the contract's own strike."
          items:
            type: number
            format: double
          maxItems: 1000
          nullable: true
      required:
      - contract
      - model
    Napoleon:
      type: object
      description: "Pays the coupon plus the worst period's return, and at least the\
        \ floor."
      properties:
        coupon:
          type: number
          format: double
          description: "What the worst return is added to, a decimal of the notional;\
            \ default 0."
          maximum: 20
          minimum: -20
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        globalFloor:
          type: number
          format: double
          description: "Least amount paid, a decimal of the notional; default 0."
          maximum: 20
          minimum: -20
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        periodsPerCoupon:
          type: integer
          format: int32
          description: "Applies the formula to each run of this many periods, and\
            \ pays at the run's end. It must divide the periods; default all of them."
          maximum: 10000
          minimum: 1
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        reinvestCoupons:
          type: boolean
          description: "With periodsPerCoupon, pays once at the end instead: the product\
            \ of (1 + coupon), less 1; default false."
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: NAPOLEON
          description: Always NAPOLEON.
          enum:
          - NAPOLEON
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
      required:
      - notional
      - schedule
      - type
    OptionChain:
      type: object
      description: "An option chain file, read as a market."
      properties:
        excluded:
          type: array
          description: "What could not be used, in the order of the file; sound in-the-money\
            \ quotes serve parity and are not listed."
          items:
            $ref: "#/components/schemas/ExcludedLine"
        market:
          allOf:
          - $ref: "#/components/schemas/Market"
          description: "One asset with its out-of-the-money quotes, and forwards and\
            \ rates from put-call parity; ready to send with a calibration or a price."
        warnings:
          type: array
          description: What was assumed or looks wrong.
          items:
            $ref: "#/components/schemas/ApiWarning"
      required:
      - excluded
      - market
      - warnings
    OptionOnVariance:
      description: An option on realised variance or volatility.
      discriminator:
        mapping:
          VARIANCE_OPTION: "#/components/schemas/VarianceOption"
          VOLATILITY_OPTION: "#/components/schemas/VolatilityOption"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/VarianceOption"
      - $ref: "#/components/schemas/VolatilityOption"
    OptionOnVariancePriceRequest:
      type: object
      description: "One contract to price, with its market and model."
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/OptionOnVariance"
          description: What to price.
        greekEstimator:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekEstimator"
          - type: string
            enum:
            - null
            nullable: true
          description: How to estimate them; default AUTO. One that works on paths
            makes method AUTO mean MONTE_CARLO.
          nullable: true
        greekUnits:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekUnits"
          - type: string
            enum:
            - null
            nullable: true
          description: The size of the move that each Greek is stated for; default
            PLAIN.
          nullable: true
        greeks:
          type: array
          description: "The sensitivities wanted, each named once."
          items:
            $ref: "#/components/schemas/GreekName"
          nullable: true
        id:
          type: string
          description: "The caller's name for the trade, which the answer repeats."
          maxLength: 200
          minLength: 1
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Everything observed at the valuation time.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the price; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: How the underlyings move.
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What quotes keep when a spot moves, in Greeks and scenarios;\
            \ default STICKY_STRIKE. Only a model that reads quotes obeys it."
          nullable: true
        solve:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Solve"
          - type: object
            enum:
            - null
            nullable: true
          description: A term to solve for; the answer is then at its solution.
          nullable: true
        strikeLadder:
          type: array
          description: "Other strikes to price the position at, each in the unit of\
            \ the contract's own strike."
          items:
            type: number
            format: double
          maxItems: 1000
          nullable: true
      required:
      - contract
      - model
    OptionType:
      type: string
      description: The side of an option.
      enum:
      - CALL
      - PUT
    PnlExplainRequest:
      type: object
      description: Two markets and a book.
      properties:
        from:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: "The earlier market, with its valuationDate."
          nullable: true
        fromMarketId:
          type: string
          description: "A stored market, in place of from."
          maxLength: 200
          minLength: 1
          nullable: true
        groupBy:
          type: array
          description: Names of tags; the totals are repeated for each combination
            of their values.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 50
          nullable: true
        predict:
          type: boolean
          description: "Whether to set the first day's Greeks against the steps, which\
            \ is most of the work; default true."
          nullable: true
        to:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: "The market of the same date or a later one, with the fixings\
            \ in between."
          nullable: true
        toMarketId:
          type: string
          description: "A stored market, in place of to."
          maxLength: 200
          minLength: 1
          nullable: true
        trades:
          type: array
          description: What to explain; a malformed one fails alone.
          items:
            $ref: "#/components/schemas/PnlExplainTrade"
          maxItems: 100000
      required:
      - trades
    PnlExplainResult:
      type: object
      description: A book's explained profit.
      properties:
        results:
          type: array
          description: "One for each trade, in the request's order."
          items:
            $ref: "#/components/schemas/TradePnl"
        totals:
          allOf:
          - $ref: "#/components/schemas/PnlTotals"
          description: Sums over the trades that were explained.
      required:
      - results
      - totals
    PnlExplainTrade:
      type: object
      description: A trade whose profit is to be explained.
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/Contract"
          description: "Its terms as on from's date: times in years count from that\
            \ date, in both markets."
        id:
          type: string
          description: "The caller's name for the trade, unique in the book."
          maxLength: 200
          minLength: 1
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the prices; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: "How the underlyings move. A fit is made to each market's quotes,\
            \ and a CALIBRATED one is from's."
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What the quotes keep in the step SPOT, and in delta and gamma;\
            \ default STICKY_STRIKE."
          nullable: true
        tags:
          type: object
          additionalProperties:
            type: string
          description: "The caller's labels, such as its book or desk, for groupBy."
          maxProperties: 50
          nullable: true
      required:
      - contract
      - id
      - model
    PnlStep:
      type: object
      description: The part of a change that one move of the market makes.
      properties:
        change:
          type: number
          format: double
          description: "In the value plus the cash paid, in currency."
        errorEstimate:
          type: number
          format: double
          description: "Size of its numerical error, in currency."
        name:
          allOf:
          - $ref: "#/components/schemas/PnlStepName"
          description: What moves.
      required:
      - change
      - errorEstimate
      - name
    PnlStepName:
      type: string
      description: What moves in one step of a profit. Each step keeps the moves of
        those before it.
      enum:
      - TIME
      - SPOT
      - RATES
      - DIVIDENDS
      - VOLATILITY
      - FX
    PnlTotals:
      type: object
      description: "Sums over the trades that were explained, in the markets' currency.\
        \ A foreign trade's start and steps are converted at the earlier fxRate, and\
        \ its end and cash at the later one; the step FX holds the difference."
      properties:
        cashPaid:
          type: number
          format: double
          description: "What they paid in between, in currency."
        change:
          type: number
          format: double
          description: "End plus cashPaid less start, in currency."
        complete:
          type: boolean
          description: "Whether every trade was explained, and predicted if that was\
            \ asked for."
        currency:
          type: string
          description: "The one that the markets or the trades name, if any does."
        end:
          type: number
          format: double
          description: "Their value on to, in currency."
        errorEstimate:
          type: number
          format: double
          description: "The sum of their errorEstimates, in currency, since trades\
            \ on one seed can err together."
        failedCount:
          type: integer
          format: int32
          description: Trades that were not explained.
        groups:
          type: array
          description: "With groupBy, the same totals for each combination of those\
            \ tags, in order of first appearance."
          items:
            $ref: "#/components/schemas/PnlTotals"
        predicted:
          allOf:
          - $ref: "#/components/schemas/PredictedPnl"
          description: "Over the trades that have a prediction, and against their\
            \ change alone; absent if predict is false."
        start:
          type: number
          format: double
          description: "Value of those trades on from, in currency."
        steps:
          type: array
          description: They sum to the change.
          items:
            $ref: "#/components/schemas/PnlStep"
        tags:
          type: object
          additionalProperties:
            type: string
          description: "For a group, its trades' values of the tags named in groupBy;\
            \ one that they lack is absent."
        unpredictedCount:
          type: integer
          format: int32
          description: "Trades that were explained, but whose Greeks were refused."
        warnings:
          type: array
          description: Things to know about the groups; absent if there are none.
          items:
            $ref: "#/components/schemas/ApiWarning"
      required:
      - cashPaid
      - change
      - complete
      - end
      - errorEstimate
      - failedCount
      - start
      - steps
      - unpredictedCount
    PortfolioAsset:
      type: object
      description: A variance swap that the portfolio may buy or sell. Give volatilityStrike
        or model.
      properties:
        model:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SingleAssetSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: "Sets K to the volatility of this model's log contract over\
            \ the horizon. FIT_TO_QUOTES, CALIBRATED and IMPLIED_SURFACE need the\
            \ asset of the same name in the request's market."
          nullable: true
        name:
          type: string
          description: Name of the underlying.
          maxLength: 200
          minLength: 1
        prices:
          type: array
          description: "Daily closes, oldest first, adjusted for splits, on the same\
            \ days for every asset; required unless the request gives cashFlows."
          items:
            type: number
            format: double
            maximum: 1000000000000000
            minimum: 0.000000000001
          maxItems: 20000
          minItems: 60
          nullable: true
        volatilityStrike:
          type: number
          format: double
          description: "The swap's strike K, a decimal from 0.001 to 5."
          maximum: 5
          minimum: 0.001
          nullable: true
      required:
      - name
    PortfolioRequest:
      type: object
      description: "Variance swaps to combine. The weights w maximise the distorted\
        \ expectation of the cash flow, subject to sum w^2 = 1, sum w K = 0 and sum\
        \ w K^2 = 0."
      properties:
        assets:
          type: array
          description: "The swaps, at least three."
          items:
            $ref: "#/components/schemas/PortfolioAsset"
          maxItems: 100
          minItems: 3
        cashFlows:
          type: array
          description: "Your own equally likely scenarios, in place of prices and\
            \ the forecast: a row for each scenario, with V - K^2 for each asset,\
            \ in variance per year (0.04 is a volatility of 20%)."
          items:
            type: array
            items:
              type: number
              format: double
              maximum: 10000
              minimum: -10000
          maxItems: 1000000
          minItems: 2
          nullable: true
        dependence:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Dependence"
          - type: string
            enum:
            - null
            nullable: true
          description: How the assets' daily shocks are joined; default GAUSSIAN_COPULA.
          nullable: true
        distortion:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Distortion"
          - type: string
            enum:
            - null
            nullable: true
          description: How weight moves from gains to losses; default MINMAXVAR.
          nullable: true
        horizonDays:
          type: integer
          format: int32
          description: "Life of the swaps, in trading days of 1/252 year; default\
            \ 21."
          maximum: 756
          minimum: 1
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: "Rates, spots and quotes for strikes that come from a model;\
            \ by default the rate is zero and each spot is the last close."
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        paths:
          type: integer
          format: int32
          description: "Paths to simulate, at least 1,000; default 10,000."
          maximum: 1000000
          minimum: 1000
          nullable: true
        seed:
          type: integer
          format: int64
          description: "Chooses the random numbers; from 0 to 2^53 - 1, default 1."
          maximum: 9007199254740991
          minimum: 0
          nullable: true
        stress:
          type: number
          format: double
          description: "Level of the distortion, from 0 (the plain mean) to 100; default\
            \ 0.6."
          maximum: 100
          minimum: 0
          nullable: true
      required:
      - assets
    PortfolioResult:
      type: object
      description: "The best portfolio, or the finding that none is acceptable. Values\
        \ are in variance per year, as V - K^2 is."
      properties:
        acceptabilityIndex:
          type: number
          format: double
          description: "The highest stress at which these weights stay acceptable;\
            \ absent, with the warning NO_LOSSES, when it is infinite."
        acceptable:
          type: boolean
          description: "Whether any portfolio that meets the constraints has a positive\
            \ distorted expectation. If not, weights is empty and the figures that\
            \ describe a portfolio are absent."
        distortedExpectation:
          type: number
          format: double
          description: Its distorted expectation over the scenarios.
        distortion:
          allOf:
          - $ref: "#/components/schemas/Distortion"
          description: The distortion used.
        engineVersion:
          type: string
          description: "Under one version and the same limits, a request gives the\
            \ same numbers to the last bit."
        errorEstimate:
          type: number
          format: double
          description: "Sampling error of distortedExpectation, read like one standard\
            \ error; it leaves out model and fit error, and is absent with cashFlows."
        expectedCashFlow:
          type: number
          format: double
          description: The portfolio's plain mean.
        forecast:
          allOf:
          - $ref: "#/components/schemas/VarianceForecast"
          description: The fitted model and each asset's forecast; absent with cashFlows.
        holdoutDistortedExpectation:
          type: number
          format: double
          description: "The same weights valued on as many fresh paths, so without\
            \ the gain from having been chosen on them; absent with cashFlows."
        optimalityGap:
          type: number
          format: double
          description: Proven limit on how much more any other portfolio is worth
            over the same scenarios.
        requestHash:
          type: string
          description: "SHA-256 of the request's content; key order, spacing and null\
            \ fields do not change it."
        stress:
          type: number
          format: double
          description: The stress used.
        strikes:
          type: array
          description: "The strikes used, in the request's order."
          items:
            $ref: "#/components/schemas/PortfolioStrike"
        warnings:
          type: array
          description: Things to know about the answer.
          items:
            $ref: "#/components/schemas/ApiWarning"
        weights:
          type: array
          description: "The best portfolio, in the request's order."
          items:
            $ref: "#/components/schemas/PortfolioWeight"
      required:
      - acceptable
      - distortion
      - engineVersion
      - requestHash
      - stress
      - strikes
      - warnings
      - weights
    PortfolioStrike:
      type: object
      description: The strike of one swap.
      properties:
        calibrationId:
          type: string
          description: The fit that they came from.
        errorEstimate:
          type: number
          format: double
          description: "Numerical error of a strike that came from a model, a decimal;\
            \ it leaves out model and fit error."
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: The parameters that gave it.
        name:
          type: string
          description: The asset.
        volatilityStrike:
          type: number
          format: double
          description: "K, a decimal: the request's, or the volatility of the model's\
            \ log contract."
      required:
      - name
      - volatilityStrike
    PortfolioWeight:
      type: object
      description: One swap's share of the portfolio.
      properties:
        name:
          type: string
          description: The asset.
        weight:
          type: number
          format: double
          description: "Variance notional, up to a common factor; positive is long.\
            \ The squares add up to 1."
      required:
      - name
      - weight
    Position:
      type: string
      description: The side held. SHORT negates the value and the Greeks.
      enum:
      - LONG
      - SHORT
    PredictedPnl:
      type: object
      description: The first day's Greeks times the moves that took place.
      properties:
        change:
          type: number
          format: double
          description: "Their sum, in currency."
        errorEstimate:
          type: number
          format: double
          description: "Size of its numerical error, in currency."
        greeks:
          type: array
          description: "What each Greek predicts, over all its rows; one whose move\
            \ is 0 may be absent."
          items:
            $ref: "#/components/schemas/GreekTerm"
        steps:
          type: array
          description: The same for each step.
          items:
            $ref: "#/components/schemas/PredictedStep"
        unexplained:
          type: number
          format: double
          description: "The change less this prediction, in currency."
      required:
      - change
      - errorEstimate
      - greeks
      - steps
      - unexplained
    PredictedStep:
      type: object
      description: The prediction of one step.
      properties:
        change:
          type: number
          format: double
          description: "What its Greeks predict, in currency."
        errorEstimate:
          type: number
          format: double
          description: "Size of the numerical error of that, in currency."
        name:
          allOf:
          - $ref: "#/components/schemas/PnlStepName"
          description: The step.
        unexplained:
          type: number
          format: double
          description: "The step's change less that, in currency."
      required:
      - change
      - errorEstimate
      - name
      - unexplained
    PriceHistories:
      type: object
      description: "A file of closes, read as fixings."
      properties:
        assets:
          type: array
          description: In the order of the file.
          items:
            $ref: "#/components/schemas/AssetHistory"
        excluded:
          type: array
          description: "What gave no close, holidays included, in the order of the\
            \ file."
          items:
            $ref: "#/components/schemas/ExcludedLine"
        warnings:
          type: array
          description: What was assumed or looks wrong.
          items:
            $ref: "#/components/schemas/ApiWarning"
      required:
      - assets
      - excluded
      - warnings
    PriceResult:
      type: object
      description: "The value of a position, and how it was found."
      properties:
        analytics:
          allOf:
          - $ref: "#/components/schemas/Analytics"
          description: Figures that explain the price.
        calibrationId:
          type: string
          description: The fit that the model came from.
        calibrationIds:
          type: object
          additionalProperties:
            type: string
          description: "For a BASKET, the fit that each fitted marginal came from,\
            \ by asset name."
        cashFlows:
          type: array
          description: "One row for each time, from the valuation time on, at which\
            \ the position can pay; earliest first."
          items:
            $ref: "#/components/schemas/CashFlow"
        currency:
          type: string
          description: "The currency that the contract pays in, if the request names\
            \ one."
        engineVersion:
          type: string
          description: "Under one version and the same limits, a request gives the\
            \ same numbers to the last bit."
        errorEstimate:
          type: number
          format: double
          description: "Size of the numerical error, in currency, to be read like\
            \ one standard error: sampling error plus an estimate of step or grid\
            \ bias. Under a surface it includes what the quotes leave open, and the\
            \ noise of a leverage function. It leaves out model error, and the miss\
            \ of a parametric fit."
        fit:
          allOf:
          - $ref: "#/components/schemas/FitQuality"
          description: How well the fit or the surface behind the price matches the
            quotes; absent if every parameter was given.
        greeks:
          type: array
          description: "The sensitivities asked for, in that order."
          items:
            $ref: "#/components/schemas/Greek"
        id:
          type: string
          description: The request's id.
        ladder:
          type: array
          description: The position at each entry of strikeLadder.
          items:
            $ref: "#/components/schemas/LadderRow"
        legs:
          type: array
          description: "For a DISPERSION_SWAP, the value of each leg."
          items:
            $ref: "#/components/schemas/LegResult"
        method:
          allOf:
          - $ref: "#/components/schemas/MethodSpec"
          description: "What ran, with every default resolved; never AUTO. For a DISPERSION_SWAP,\
            \ what ran for the leg with the largest error."
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: "The parameters used, which reprice identically when sent back."
        presentValue:
          type: number
          format: double
          description: "Value of the position, in currency."
        requestHash:
          type: string
          description: "SHA-256 of the request's content; key order, spacing and null\
            \ fields do not change it."
        solution:
          allOf:
          - $ref: "#/components/schemas/Solution"
          description: The term that solve asked for.
        warnings:
          type: array
          description: Things to know about the price.
          items:
            $ref: "#/components/schemas/ApiWarning"
      required:
      - analytics
      - cashFlows
      - engineVersion
      - errorEstimate
      - method
      - model
      - presentValue
      - requestHash
      - warnings
    Quote:
      type: object
      description: "One option quote. Give expiryDate or expiryYears; and impliedVolatility,\
        \ or optionType with either price or both bid and ask."
      properties:
        ask:
          type: number
          format: double
          description: "Best offer, in currency."
          maximum: 1000000000000000
          minimum: 0
          nullable: true
        bid:
          type: number
          format: double
          description: "Best bid, in currency."
          maximum: 1000000000000000
          minimum: 0
          nullable: true
        exercise:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/ExerciseStyle"
          - type: string
            enum:
            - null
            nullable: true
          description: Default EUROPEAN; an AMERICAN quote is turned into a European
            one before any fit.
          nullable: true
        expiryDate:
          type: string
          format: date
          description: "Expiry, as a date."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "Expiry, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        impliedVolatility:
          type: number
          format: double
          description: "Black volatility, a decimal per square root of a year; if\
            \ AMERICAN, the constant one that gives the American price."
          maximum: 5
          minimum: 0
          nullable: true
        optionType:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/OptionType"
          - type: string
            enum:
            - null
            nullable: true
          description: Call or put; required with a price.
          nullable: true
        price:
          type: number
          format: double
          description: "Premium, in currency."
          maximum: 1000000000000000
          minimum: 0
          nullable: true
        settlement:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SettlementTime"
          - type: string
            enum:
            - null
            nullable: true
          description: "With expiryDate: AM expires at the open, 6.5 hours before\
            \ the close; default PM, the close."
          nullable: true
        strike:
          type: number
          format: double
          description: "Strike, in currency."
          maximum: 1000000000000000
          minimum: 0.000000000001
        weight:
          type: number
          format: double
          description: Relative weight of the squared error in a fit; by default expiries
            weigh equally.
          maximum: 1000000000000000
          minimum: 0
          nullable: true
      required:
      - strike
    QuotedValues:
      type: string
      description: "What the bid and ask columns of a chain file hold: premiums in\
        \ currency, or implied volatilities."
      enum:
      - PRICES
      - VOLATILITIES
    RatePoint:
      type: object
      description: One point of the discount curve. Give maturityDate or maturityYears.
      properties:
        maturityDate:
          type: string
          format: date
          description: "Maturity, as a date."
          nullable: true
        maturityYears:
          type: number
          format: double
          description: "Maturity, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        zeroRate:
          type: number
          format: double
          description: "Zero rate to that maturity, a continuously compounded decimal\
            \ per year."
          maximum: 1
          minimum: -1
      required:
      - zeroRate
    ReferenceSmile:
      type: object
      description: "The Merton model whose smile at periodYears every period imitates.\
        \ It sets the smile's shape, not its level."
      properties:
        jumpIntensity:
          type: number
          format: double
          description: "Expected jumps per year, of the stock and of the variances\
            \ alike; at most 1000."
          maximum: 1000
          minimum: 0
        jumpMean:
          type: number
          format: double
          description: "Mean of one jump of the log price, a decimal."
          maximum: 5
          minimum: -5
        jumpVolatility:
          type: number
          format: double
          description: "Standard deviation of one jump of the log price, a decimal."
          maximum: 5
          minimum: 0
        volatility:
          type: number
          format: double
          description: "Of the diffusion alone, a decimal per square root of a year."
          maximum: 5
          minimum: 0
      required:
      - jumpIntensity
      - jumpMean
      - jumpVolatility
      - volatility
    ReplicationMethod:
      type: object
      description: Values the strip of quoted options that spans the payoff; for IMPLIED_SURFACE
        and SMILE_SCENARIOS.
      properties:
        rule:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/ReplicationRule"
          - type: string
            enum:
            - null
            nullable: true
          description: How the strip is summed; default INTEGRAL.
          nullable: true
        type:
          type: string
          default: REPLICATION
          description: Always REPLICATION.
          enum:
          - REPLICATION
      required:
      - type
    ReplicationRule:
      type: string
      description: "INTEGRAL integrates over every strike of a smile through the quotes.\
        \ CBOE is the sum that defines the VIX, over the quoted strikes and with its\
        \ own forward; an approximation, for plain variance swaps."
      enum:
      - INTEGRAL
      - CBOE
    ResidualLaw:
      type: object
      description: "A Variance Gamma law with mean zero: theta (G - 1) + sigma sqrt(G)\
        \ Z, for a standard normal Z and a gamma clock G with mean 1. It describes\
        \ one day's shock to a transformed squared return, which has no unit."
      properties:
        nu:
          type: number
          format: double
          description: Variance of the clock.
        sigma:
          type: number
          format: double
          description: Scale of the normal part.
        theta:
          type: number
          format: double
          description: Weight of the clock; below zero it skews the law to the left.
      required:
      - nu
      - sigma
      - theta
    ReturnType:
      type: string
      description: "How a period's return is measured: LOG is ln(S / previous), and\
        \ SIMPLE is S / previous - 1."
      enum:
      - LOG
      - SIMPLE
    ReverseCliquet:
      type: object
      description: "Pays the coupon less every negative return, and at least the floor."
      properties:
        coupon:
          type: number
          format: double
          description: "What the losses are taken from, a decimal of the notional;\
            \ default 0."
          maximum: 20
          minimum: -20
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        globalFloor:
          type: number
          format: double
          description: "Least amount paid, a decimal of the notional; default 0."
          maximum: 20
          minimum: -20
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        periodsPerCoupon:
          type: integer
          format: int32
          description: "Applies the formula to each run of this many periods, and\
            \ pays at the run's end. It must divide the periods; default all of them."
          maximum: 10000
          minimum: 1
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        reinvestCoupons:
          type: boolean
          description: "With periodsPerCoupon, pays once at the end instead: the product\
            \ of (1 + coupon), less 1; default false."
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: REVERSE_CLIQUET
          description: Always REVERSE_CLIQUET.
          enum:
          - REVERSE_CLIQUET
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
      required:
      - notional
      - schedule
      - type
    RiskContribution:
      type: object
      description: A trade's or a group's losses in the whole batch's tail. A hedge
        has negative ones.
      properties:
        expectedShortfall:
          type: number
          format: double
          description: "Its mean loss in the batch's k worst scenarios, in the same\
            \ currency."
        id:
          type: string
          description: The trade's id; absent for a group.
        valueAtRisk:
          type: number
          format: double
          description: "Its loss in the batch's k-th worst scenario, in the currency\
            \ of the totals."
      required:
      - expectedShortfall
      - valueAtRisk
    SabrModel:
      type: object
      description: "SABR on the price itself: dS = carry + s S^beta dZ and ds = nu\
        \ s dW, with s starting at alpha. With beta below 1 the price can reach zero,\
        \ and then stays there."
      properties:
        alpha:
          type: number
          format: double
          description: The first value of s; the asset's volatility now is alpha times
            spot^(beta - 1).
          maximum: 1000000000000000
          minimum: 0
        beta:
          type: number
          format: double
          description: "Elasticity, from 0 (normal) to 1 (lognormal)."
          maximum: 1
          minimum: 0
        nu:
          type: number
          format: double
          description: "Volatility of s, per year, up to 50."
          maximum: 50
          minimum: 0
        rho:
          type: number
          format: double
          description: "Correlation of s with the spot, from -1 to 1."
          maximum: 1
          minimum: -1
        type:
          type: string
          default: SABR
          description: Always SABR.
          enum:
          - SABR
      required:
      - alpha
      - beta
      - nu
      - rho
      - type
    Sampling:
      type: string
      description: "Where the random numbers come from: scrambled SOBOL points with\
        \ a Brownian bridge, or PSEUDO_RANDOM numbers. For variance and volatility\
        \ products under stochastic volatility, STRATIFIED also spreads the paths\
        \ evenly over the norm of the return shocks and the main direction of the\
        \ variance shocks. QUADRATURE, a named approximation, integrates those two\
        \ by a fixed rule."
      enum:
      - SOBOL
      - PSEUDO_RANDOM
      - STRATIFIED
      - QUADRATURE
    Scenario:
      type: object
      description: "A stress of the market and the model. The moves are made together,\
        \ on each trade's frozen plan."
      properties:
        assets:
          type: array
          description: "Whose spots, volatilities and correlations move; default all.\
            \ It does not narrow moves."
          items:
            type: string
          maxItems: 5000
          minItems: 1
          nullable: true
        correlationShift:
          type: number
          format: double
          description: Added to the correlation of every pair of the assets moved.
          maximum: 2
          minimum: -2
          nullable: true
        daysForward:
          type: number
          format: double
          description: Calendar days that pass with the model's state held; observations
            reached fix at the shifted spot.
          maximum: 36500
          minimum: 0
          nullable: true
        moves:
          type: array
          description: "Each asset's own move, on top of those above."
          items:
            $ref: "#/components/schemas/AssetMove"
          maxItems: 5000
          nullable: true
        name:
          type: string
          description: "The caller's name for it, unique in the batch."
          maxLength: 200
          minLength: 1
        rateShift:
          type: number
          format: double
          description: "A decimal added to all zero rates, in every currency; dividend\
            \ yields stay, so forwards move."
          maximum: 1
          minimum: -1
          nullable: true
        refit:
          type: boolean
          description: "Whether a fitted model is fitted again to the moved quotes,\
            \ instead of having its parameters shifted; default false."
          nullable: true
        spotShift:
          type: number
          format: double
          description: "Relative move of the spots, a decimal above -1; forwards scale\
            \ with them and fixings stay."
          exclusiveMinimum: true
          maximum: 9
          minimum: -1
          nullable: true
        volatilityShift:
          type: number
          format: double
          description: "A decimal added to the model's level parameters read as volatilities,\
            \ or to every quote for a model-free price. Those that it would take below\
            \ 0 stop there, with a warning; it fails if all of an asset's would."
          maximum: 2
          minimum: -2
          nullable: true
      required:
      - name
    ScenarioResult:
      type: object
      description: "One trade's value in one scenario, or its problem."
      properties:
        cashPaid:
          type: number
          format: double
          description: "The payment, in currency, if time rolled past it; otherwise\
            \ 0."
        change:
          type: number
          format: double
          description: "presentValue plus cashPaid, less the base value, in currency."
        errorEstimate:
          type: number
          format: double
          description: "Size of that value's numerical error, in currency."
        name:
          type: string
          description: The scenario's name.
        presentValue:
          type: number
          format: double
          description: "Value of the position in the scenario, in currency."
        problem:
          allOf:
          - $ref: "#/components/schemas/ApiProblem"
          description: Why it has no value.
        warnings:
          type: array
          description: "Things to know about this value, such as SHIFT_FLOORED; absent\
            \ if there are none."
          items:
            $ref: "#/components/schemas/ApiWarning"
      required:
      - name
    ScenarioTotal:
      type: object
      description: Sums over the trades that have a value in one scenario.
      properties:
        cashPaid:
          type: number
          format: double
          description: "Their payments that time rolled past, in currency."
        change:
          type: number
          format: double
          description: "Their change from the base value, with cashPaid, in currency."
        complete:
          type: boolean
          description: Whether every trade of the batch has a value in it.
        failedCount:
          type: integer
          format: int32
          description: Trades that have none.
        name:
          type: string
          description: The scenario's name.
        presentValue:
          type: number
          format: double
          description: "Value of those trades in it, in currency."
        warnedCount:
          type: integer
          format: int32
          description: "Trades whose value in it has a warning, such as SHIFT_FLOORED."
      required:
      - cashPaid
      - change
      - complete
      - failedCount
      - name
      - presentValue
      - warnedCount
    Schedule:
      description: When the contract observes. The first observation sets the initial
        level; each later one ends a period.
      discriminator:
        mapping:
          CALENDAR: "#/components/schemas/CalendarSchedule"
          CONTINUOUS: "#/components/schemas/ContinuousSchedule"
          LISTED: "#/components/schemas/ListedSchedule"
          UNIFORM: "#/components/schemas/UniformSchedule"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/CalendarSchedule"
      - $ref: "#/components/schemas/UniformSchedule"
      - $ref: "#/components/schemas/ListedSchedule"
      - $ref: "#/components/schemas/ContinuousSchedule"
    Scheme:
      type: string
      description: "How a simulation steps: ACCURATE is exact or of high order; EULER\
        \ is the biased textbook scheme."
      enum:
      - ACCURATE
      - EULER
    ScriptEvent:
      type: object
      description: Steps that run at every observation of a schedule after its first.
      properties:
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When they run; not CONTINUOUS.
        steps:
          type: array
          description: "What runs, in order."
          items:
            $ref: "#/components/schemas/ScriptStep"
          maxItems: 200
          minItems: 1
      required:
      - schedule
      - steps
    ScriptStep:
      type: object
      description: "One action: set and to, or pay, or stop, or pay with stop."
      properties:
        if:
          type: string
          description: An expression; the step runs only where it is true. Default
            always.
          maxLength: 2000
          minLength: 1
          nullable: true
        pay:
          type: string
          description: "An expression for the amount paid at this observation, as\
            \ a multiple of the notional."
          maxLength: 2000
          minLength: 1
          nullable: true
        set:
          type: string
          description: The name of a variable.
          maxLength: 200
          minLength: 1
          nullable: true
        stop:
          type: boolean
          description: "Whether the contract ends here, so that nothing later runs."
          nullable: true
        to:
          type: string
          description: An expression for that variable's new value.
          maxLength: 2000
          minLength: 1
          nullable: true
    Scripted:
      type: object
      description: A term sheet that no named type fits. Each event runs its steps
        at every observation of its schedule after the first. Events at the same time
        run in the order listed. The past is replayed on the fixings.
      properties:
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        events:
          type: array
          description: "What happens, and when."
          items:
            $ref: "#/components/schemas/ScriptEvent"
          maxItems: 500
          minItems: 1
        initialLevels:
          type: array
          description: Prices that replace the fixings at the first event's first
            observation.
          items:
            $ref: "#/components/schemas/AssetLevel"
          maxItems: 100
          nullable: true
        notional:
          type: number
          format: double
          description: Multiplies each payment.
          maximum: 1000000000000000
          minimum: 0.000000001
        parameters:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "Constants, by name."
          maxProperties: 200
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: Open days from an observation to its payment; each event that
            pays needs a CALENDAR schedule.
          maximum: 260
          minimum: 0
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        type:
          type: string
          default: SCRIPTED
          description: Always SCRIPTED.
          enum:
          - SCRIPTED
        underlyings:
          type: array
          description: Names of the assets; default the model's marginals.
          items:
            type: string
            maxLength: 200
            minLength: 1
          maxItems: 100
          minItems: 1
          nullable: true
        variables:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "The values at inception of what the steps set, by name."
          maxProperties: 200
          nullable: true
      required:
      - events
      - notional
      - type
    ScriptedContract:
      description: A contract whose payments are written as a script.
      discriminator:
        mapping:
          SCRIPTED: "#/components/schemas/Scripted"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/Scripted"
    ScriptedPriceRequest:
      type: object
      description: "One contract to price, with its market and model."
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/ScriptedContract"
          description: What to price.
        greekEstimator:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekEstimator"
          - type: string
            enum:
            - null
            nullable: true
          description: How to estimate them; default AUTO. One that works on paths
            makes method AUTO mean MONTE_CARLO.
          nullable: true
        greekUnits:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekUnits"
          - type: string
            enum:
            - null
            nullable: true
          description: The size of the move that each Greek is stated for; default
            PLAIN.
          nullable: true
        greeks:
          type: array
          description: "The sensitivities wanted, each named once."
          items:
            $ref: "#/components/schemas/GreekName"
          nullable: true
        id:
          type: string
          description: "The caller's name for the trade, which the answer repeats."
          maxLength: 200
          minLength: 1
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Everything observed at the valuation time.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the price; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: How the underlyings move.
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What quotes keep when a spot moves, in Greeks and scenarios;\
            \ default STICKY_STRIKE. Only a model that reads quotes obeys it."
          nullable: true
        solve:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Solve"
          - type: object
            enum:
            - null
            nullable: true
          description: A term to solve for; the answer is then at its solution.
          nullable: true
        strikeLadder:
          type: array
          description: "Other strikes to price the position at, each in the unit of\
            \ the contract's own strike."
          items:
            type: number
            format: double
          maxItems: 1000
          nullable: true
      required:
      - contract
      - model
    SettlementTime:
      type: string
      description: "When on its expiry date a listed option is settled: AM at the\
        \ open, as SPX is, or PM at the close, as SPXW is."
      enum:
      - AM
      - PM
    SingleAssetSpec:
      description: "A model of one asset: its parameters, or a reference to a fit."
      discriminator:
        mapping:
          BATES: "#/components/schemas/BatesModel"
          BERGOMI: "#/components/schemas/BergomiModel"
          BERGOMI_TWO_FACTOR: "#/components/schemas/BergomiTwoFactorModel"
          BLACK_SCHOLES: "#/components/schemas/BlackScholesModel"
          CALIBRATED: "#/components/schemas/CalibratedModel"
          FIT_TO_QUOTES: "#/components/schemas/FitToQuotesModel"
          FORWARD_VARIANCE: "#/components/schemas/ForwardVarianceModel"
          HESTON: "#/components/schemas/HestonModel"
          HULL_WHITE: "#/components/schemas/HullWhiteModel"
          IMPLIED_SURFACE: "#/components/schemas/ImpliedSurfaceModel"
          LOCAL_STOCHASTIC: "#/components/schemas/LocalStochasticModel"
          LOCAL_VOLATILITY: "#/components/schemas/LocalVolatilityModel"
          LOG_OU: "#/components/schemas/LogOuModel"
          MERTON: "#/components/schemas/MertonModel"
          MINIMAL_MARKET: "#/components/schemas/MinimalMarketModel"
          SABR: "#/components/schemas/SabrModel"
          SMILE_SCENARIOS: "#/components/schemas/SmileScenariosModel"
          THREE_HALVES: "#/components/schemas/ThreeHalvesModel"
          VARIANCE_GAMMA: "#/components/schemas/VarianceGammaModel"
          VG_SATO: "#/components/schemas/VgSatoModel"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/BlackScholesModel"
      - $ref: "#/components/schemas/ThreeHalvesModel"
      - $ref: "#/components/schemas/MinimalMarketModel"
      - $ref: "#/components/schemas/LogOuModel"
      - $ref: "#/components/schemas/BergomiModel"
      - $ref: "#/components/schemas/ForwardVarianceModel"
      - $ref: "#/components/schemas/HullWhiteModel"
      - $ref: "#/components/schemas/SabrModel"
      - $ref: "#/components/schemas/MertonModel"
      - $ref: "#/components/schemas/ImpliedSurfaceModel"
      - $ref: "#/components/schemas/SmileScenariosModel"
      - $ref: "#/components/schemas/BatesModel"
      - $ref: "#/components/schemas/VarianceGammaModel"
      - $ref: "#/components/schemas/VgSatoModel"
      - $ref: "#/components/schemas/LocalVolatilityModel"
      - $ref: "#/components/schemas/LocalStochasticModel"
      - $ref: "#/components/schemas/HestonModel"
      - $ref: "#/components/schemas/BergomiTwoFactorModel"
      - $ref: "#/components/schemas/FitToQuotesModel"
      - $ref: "#/components/schemas/CalibratedModel"
    SmileDynamics:
      type: string
      description: "What quoted volatilities keep when the spot moves. Under a move\
        \ of rates, dividends or time they always keep their strikes."
      enum:
      - STICKY_STRIKE
      - STICKY_MONEYNESS
    SmileScenario:
      type: object
      description: One way the smile may have moved when a forward period starts.
      properties:
        probability:
          type: number
          format: double
          description: "Its probability under the pricing measure, from 0 to 1."
          maximum: 1
          minimum: 0
        shift:
          type: number
          format: double
          description: "Added to the implied volatility of every strike, a decimal;\
            \ 0.1 is ten points."
          maximum: 5
          minimum: -5
      required:
      - probability
      - shift
    SmileScenariosModel:
      type: object
      description: "Volatility of volatility without a process (Drimus, chapter 0).\
        \ When a forward period starts, the smile is today's quoted smile of the same\
        \ tenor, by strike over spot, plus one of the shifts. It prices payoffs on\
        \ one period's return."
      properties:
        scenarios:
          type: array
          description: "From 1 to 100, with probabilities that sum to 1."
          items:
            $ref: "#/components/schemas/SmileScenario"
          maxItems: 100
          minItems: 1
        type:
          type: string
          default: SMILE_SCENARIOS
          description: Always SMILE_SCENARIOS.
          enum:
          - SMILE_SCENARIOS
      required:
      - scenarios
      - type
    Solution:
      type: object
      description: The term that was solved for. Everything else in the answer is
        at this value.
      properties:
        errorEstimate:
          type: number
          format: double
          description: "How far the term must move to change the price by its errorEstimate\
            \ and by its miss of the value wanted, in the same unit."
        field:
          type: string
          description: The pointer that was asked for.
        value:
          type: number
          format: double
          description: In the term's own unit.
      required:
      - errorEstimate
      - field
      - value
    Solve:
      type: object
      description: Asks for the value of one of the contract's numbers at which the
        position has a given value.
      properties:
        field:
          type: string
          description: "A JSON Pointer from the contract to that number, such as /localCap\
            \ or /parameters/coupon. Its given value is the first guess."
          maxLength: 200
          minLength: 1
        presentValue:
          type: number
          format: double
          description: "The value wanted, in currency."
          maximum: 1000000000000000000000000000000
          minimum: -1000000000000000000000000000000
      required:
      - field
      - presentValue
    Split:
      type: object
      description: A stock split that has taken effect.
      properties:
        exDate:
          type: string
          format: date
          description: First day the stock traded at its new price; not after the
            valuation date.
        ratio:
          type: number
          format: double
          description: "New shares for one old share: 4 for four-for-one, 0.1 for\
            \ one-for-ten."
          maximum: 10000
          minimum: 0.0001
      required:
      - exDate
      - ratio
    StochasticSpec:
      description: "The stochastic variance of LOCAL_STOCHASTIC: HESTON or BERGOMI_TWO_FACTOR,\
        \ as parameters or as a fit."
      discriminator:
        mapping:
          BERGOMI_TWO_FACTOR: "#/components/schemas/BergomiTwoFactorModel"
          CALIBRATED: "#/components/schemas/CalibratedModel"
          FIT_TO_QUOTES: "#/components/schemas/FitToQuotesModel"
          HESTON: "#/components/schemas/HestonModel"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/HestonModel"
      - $ref: "#/components/schemas/BergomiTwoFactorModel"
      - $ref: "#/components/schemas/FitToQuotesModel"
      - $ref: "#/components/schemas/CalibratedModel"
    StoredMarket:
      type: object
      description: A market that has been stored.
      properties:
        expiresAt:
          type: string
          format: date-time
          description: "When it is removed, unless it is posted again first."
        marketId:
          type: string
          description: "SHA-256 of its content, to send in place of it; key order,\
            \ spacing and null fields do not change it."
      required:
      - expiresAt
      - marketId
    SwapOnVariance:
      description: "A swap on realised variance, volatility or correlation."
      discriminator:
        mapping:
          CORRELATION_SWAP: "#/components/schemas/CorrelationSwap"
          DISPERSION_SWAP: "#/components/schemas/DispersionSwap"
          VARIANCE_SWAP: "#/components/schemas/VarianceSwap"
          VOLATILITY_AVERAGE_SWAP: "#/components/schemas/VolatilityAverageSwap"
          VOLATILITY_SWAP: "#/components/schemas/VolatilitySwap"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/VarianceSwap"
      - $ref: "#/components/schemas/VolatilitySwap"
      - $ref: "#/components/schemas/VolatilityAverageSwap"
      - $ref: "#/components/schemas/CorrelationSwap"
      - $ref: "#/components/schemas/DispersionSwap"
    SwapOnVariancePriceRequest:
      type: object
      description: "One contract to price, with its market and model."
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/SwapOnVariance"
          description: What to price.
        greekEstimator:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekEstimator"
          - type: string
            enum:
            - null
            nullable: true
          description: How to estimate them; default AUTO. One that works on paths
            makes method AUTO mean MONTE_CARLO.
          nullable: true
        greekUnits:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekUnits"
          - type: string
            enum:
            - null
            nullable: true
          description: The size of the move that each Greek is stated for; default
            PLAIN.
          nullable: true
        greeks:
          type: array
          description: "The sensitivities wanted, each named once."
          items:
            $ref: "#/components/schemas/GreekName"
          nullable: true
        id:
          type: string
          description: "The caller's name for the trade, which the answer repeats."
          maxLength: 200
          minLength: 1
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Everything observed at the valuation time.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the price; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: How the underlyings move.
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What quotes keep when a spot moves, in Greeks and scenarios;\
            \ default STICKY_STRIKE. Only a model that reads quotes obeys it."
          nullable: true
        solve:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Solve"
          - type: object
            enum:
            - null
            nullable: true
          description: A term to solve for; the answer is then at its solution.
          nullable: true
        strikeLadder:
          type: array
          description: "Other strikes to price the position at, each in the unit of\
            \ the contract's own strike."
          items:
            type: number
            format: double
          maxItems: 1000
          nullable: true
      required:
      - contract
      - model
    SwingCliquet:
      type: object
      description: "Pays the sum of the amounts by which the absolute returns exceed\
        \ the strike, up to the cap."
      properties:
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        globalCap:
          type: number
          format: double
          description: "Greatest amount paid, a decimal of the notional; default none."
          maximum: 20
          minimum: -20
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        notional:
          type: number
          format: double
          description: Amount in currency.
          maximum: 1000000000000000
          minimum: 0.000000001
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        periodsPerCoupon:
          type: integer
          format: int32
          description: "Applies the formula to each run of this many periods, and\
            \ pays at the run's end. It must divide the periods; default all of them."
          maximum: 10000
          minimum: 1
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        reinvestCoupons:
          type: boolean
          description: "With periodsPerCoupon, pays once at the end instead: the product\
            \ of (1 + coupon), less 1; default false."
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        strike:
          type: number
          format: double
          description: "Size of return that earns nothing, a decimal."
          maximum: 20
          minimum: 0
        type:
          type: string
          default: SWING_CLIQUET
          description: Always SWING_CLIQUET.
          enum:
          - SWING_CLIQUET
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
      required:
      - notional
      - schedule
      - strike
      - type
    ThetaStep:
      type: object
      description: A change of the long-run variance.
      properties:
        startYears:
          type: number
          format: double
          description: "When it takes effect, in years (ACT/365F) from the valuation\
            \ date."
          exclusiveMinimum: true
          maximum: 100
          minimum: 0
        theta:
          type: number
          format: double
          description: "The long-run variance from then on, per year."
          maximum: 25
          minimum: 0
      required:
      - startYears
      - theta
    ThreeHalvesModel:
      type: object
      description: "The 3/2 model: dv = kappa v (theta - v) dt + sigma v^1.5 dW. The\
        \ price is a martingale only if kappa - rho sigma is at least -sigma^2 / 2,\
        \ which holds whenever rho is not positive; other parameters are refused."
      properties:
        kappa:
          type: number
          format: double
          description: "Speed of mean reversion, per year and per unit of variance;\
            \ about Heston's kappa over the variance."
          maximum: 1000
          minimum: 0
        rho:
          type: number
          format: double
          description: "Correlation of the variance with the spot, from -1 to 1."
          maximum: 1
          minimum: -1
        sigma:
          type: number
          format: double
          description: Volatility of variance; about Heston's sigma over the variance.
          maximum: 100
          minimum: 0
        theta:
          type: number
          format: double
          description: "Level that the variance reverts to, per year, until the first\
            \ of thetaSteps; the long-run mean is lower, theta 2 kappa / (2 kappa\
            \ + sigma^2)."
          maximum: 25
          minimum: 0
        thetaSteps:
          type: array
          description: "Later values of theta, in time order."
          items:
            $ref: "#/components/schemas/ThetaStep"
          maxItems: 2000
          nullable: true
        type:
          type: string
          default: THREE_HALVES
          description: Always THREE_HALVES.
          enum:
          - THREE_HALVES
        v0:
          type: number
          format: double
          description: "Variance now, per year; 0.04 is a volatility of 20%."
          maximum: 25
          minimum: 0
      required:
      - kappa
      - rho
      - sigma
      - theta
      - type
      - v0
    Totals:
      type: object
      description: Sums over the trades that were priced. Those in a foreign currency
        are converted at its fxRate.
      properties:
        complete:
          type: boolean
          description: Whether every trade was priced; each scenario says the same
            for itself.
        currency:
          type: string
          description: "The one that the market or the trades name, if any does."
        errorEstimate:
          type: number
          format: double
          description: "The sum of their errorEstimates, in currency, since trades\
            \ on one seed can err together."
        failedCount:
          type: integer
          format: int32
          description: Trades that were not priced.
        greeks:
          type: array
          description: "Each Greek over the trades that asked for it, except PARAMETERS\
            \ and VARIANCE_SWAP_DELTA, whose units differ from trade to trade."
          items:
            $ref: "#/components/schemas/Greek"
        groups:
          type: array
          description: "With groupBy, the same totals for each combination of those\
            \ tags, in order of first appearance."
          items:
            $ref: "#/components/schemas/GroupTotals"
        presentValue:
          type: number
          format: double
          description: "Value of those trades, in currency."
        scenarios:
          type: array
          description: "One for each scenario, in the request's order; the historical\
            \ ones follow, earliest first."
          items:
            $ref: "#/components/schemas/ScenarioTotal"
        valueAtRisk:
          type: array
          description: "One for each level asked for; absent, with the reason in warnings,\
            \ if a trade or a scenario failed."
          items:
            $ref: "#/components/schemas/ValueAtRisk"
        warnings:
          type: array
          description: "Things to know about these sums, such as MIXED_VEGAS; absent\
            \ if there are none."
          items:
            $ref: "#/components/schemas/ApiWarning"
      required:
      - complete
      - errorEstimate
      - failedCount
      - greeks
      - presentValue
      - scenarios
    TradePnl:
      type: object
      description: "One trade's profit in its own currency, or its problem."
      properties:
        cashPaid:
          type: number
          format: double
          description: "Its payments from from's date up to the day before to's, with\
            \ no interest; one due on to's date is still in end."
        change:
          type: number
          format: double
          description: End plus cashPaid less start.
        currency:
          type: string
          description: "Of its payments, if the contract or the market names one."
        end:
          type: number
          format: double
          description: "Its presentValue on to, likewise."
        errorEstimate:
          type: number
          format: double
          description: Size of the numerical error of the change.
        fxChange:
          type: number
          format: double
          description: "For a foreign trade, its part of the totals' step FX, in the\
            \ markets' currency."
        id:
          type: string
          description: The trade's id; absent if it had no usable one.
        predicted:
          allOf:
          - $ref: "#/components/schemas/PredictedPnl"
          description: "What the first day's Greeks make of the same moves; absent\
            \ if predict is false, or they were refused."
        predictionProblem:
          allOf:
          - $ref: "#/components/schemas/ApiProblem"
          description: Why its Greeks were refused.
        problem:
          allOf:
          - $ref: "#/components/schemas/ApiProblem"
          description: Why it has no explanation.
        start:
          type: number
          format: double
          description: "Its presentValue on from, bit for bit that of the single route."
        steps:
          type: array
          description: They sum to the change.
          items:
            $ref: "#/components/schemas/PnlStep"
        warnings:
          type: array
          description: "Those of both prices, each marked from or to, and those of\
            \ the explanation."
          items:
            $ref: "#/components/schemas/ApiWarning"
    TradeResult:
      type: object
      description: "One trade's price, or its problem."
      properties:
        id:
          type: string
          description: The trade's id; absent if it had no usable one.
        problem:
          allOf:
          - $ref: "#/components/schemas/ApiProblem"
          description: Why it has no price.
        result:
          allOf:
          - $ref: "#/components/schemas/PriceResult"
          description: "Its price, bit for bit that of the single route."
        scenarios:
          type: array
          description: "One for each scenario, in the order of the totals."
          items:
            $ref: "#/components/schemas/ScenarioResult"
    TradingTime:
      type: object
      description: "The clock on which models and surfaces run. An open day counts\
        \ 1, a closed day the weight w, and a year 252 + 113 w. A day ends at its\
        \ own close. Rates, forwards and quoted volatilities stay in calendar time."
      properties:
        calendar:
          type: string
          description: "The exchange whose open days count, as in a CALENDAR schedule."
        closedDayWeight:
          type: number
          format: double
          description: "What a weekend day or a holiday counts: 0, or from 1e-6 to\
            \ 1; 1 is calendar time."
          maximum: 1
          minimum: 0
      required:
      - calendar
      - closedDayWeight
    UniformSchedule:
      type: object
      description: Evenly spaced observations.
      properties:
        endYears:
          type: number
          format: double
          description: "Last observation, in years from the valuation date."
          maximum: 100
          minimum: -100
        periods:
          type: integer
          format: int32
          description: "Number of periods, one fewer than the observations."
          maximum: 10000
          minimum: 1
        startYears:
          type: number
          format: double
          description: "First observation, in years (ACT/365F) from the valuation\
            \ date, negative in the past; default 0."
          maximum: 100
          minimum: -100
          nullable: true
        type:
          type: string
          default: UNIFORM
          description: Always UNIFORM.
          enum:
          - UNIFORM
      required:
      - endYears
      - periods
      - type
    UnitMap:
      type: string
      description: "How a positive variable x of scale s is mapped to the unit interval:\
        \ LOGISTIC is tanh(x / 2s), and EXPONENTIAL is 1 - exp(-x / s)."
      enum:
      - LOGISTIC
      - EXPONENTIAL
    ValueAtRisk:
      type: object
      description: "The worst losses at one level. Of n scenarios, the tail is the\
        \ k = ceiling(n (1 - level)) with the lowest change. Losses are positive,\
        \ and in the currency of the totals."
      properties:
        contribution:
          allOf:
          - $ref: "#/components/schemas/RiskContribution"
          description: "In a group's totals, its part of the whole batch's figures;\
            \ absent if those are."
        contributions:
          type: array
          description: "In the batch's totals, each trade's part, in the request's\
            \ order; they sum to both figures."
          items:
            $ref: "#/components/schemas/RiskContribution"
        expectedShortfall:
          type: number
          format: double
          description: The mean of the k worst losses.
        level:
          type: number
          format: double
          description: The confidence level.
        scenario:
          type: string
          description: The name of the k-th worst scenario.
        valueAtRisk:
          type: number
          format: double
          description: The k-th worst loss.
      required:
      - expectedShortfall
      - level
      - scenario
      - valueAtRisk
    ValueAtRiskRequest:
      type: object
      description: "Asks for value at risk and expected shortfall over all the batch's\
        \ scenarios, which count as equally likely."
      properties:
        levels:
          type: array
          description: "Confidence levels, each a decimal between 0 and 1, such as\
            \ 0.99."
          items:
            type: number
            format: double
            exclusiveMaximum: true
            exclusiveMinimum: true
            maximum: 1
            minimum: 0
          maxItems: 10
          minItems: 1
      required:
      - levels
    VanillaContract:
      description: A European or forward-start option.
      discriminator:
        mapping:
          EUROPEAN: "#/components/schemas/European"
          FORWARD_START: "#/components/schemas/ForwardStart"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/European"
      - $ref: "#/components/schemas/ForwardStart"
    VanillaPriceRequest:
      type: object
      description: "One contract to price, with its market and model."
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/VanillaContract"
          description: What to price.
        greekEstimator:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekEstimator"
          - type: string
            enum:
            - null
            nullable: true
          description: How to estimate them; default AUTO. One that works on paths
            makes method AUTO mean MONTE_CARLO.
          nullable: true
        greekUnits:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekUnits"
          - type: string
            enum:
            - null
            nullable: true
          description: The size of the move that each Greek is stated for; default
            PLAIN.
          nullable: true
        greeks:
          type: array
          description: "The sensitivities wanted, each named once."
          items:
            $ref: "#/components/schemas/GreekName"
          nullable: true
        id:
          type: string
          description: "The caller's name for the trade, which the answer repeats."
          maxLength: 200
          minLength: 1
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Everything observed at the valuation time.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the price; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: How the underlyings move.
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What quotes keep when a spot moves, in Greeks and scenarios;\
            \ default STICKY_STRIKE. Only a model that reads quotes obeys it."
          nullable: true
        solve:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Solve"
          - type: object
            enum:
            - null
            nullable: true
          description: A term to solve for; the answer is then at its solution.
          nullable: true
        strikeLadder:
          type: array
          description: "Other strikes to price the position at, each in the unit of\
            \ the contract's own strike."
          items:
            type: number
            format: double
          maxItems: 1000
          nullable: true
      required:
      - contract
      - model
    VarianceForecast:
      type: object
      description: "The fitted model of realised variance, and what it forecasts."
      properties:
        assets:
          type: array
          description: "Each asset's autoregression and forecast, in the request's\
            \ order."
          items:
            $ref: "#/components/schemas/AssetForecast"
        dependence:
          allOf:
          - $ref: "#/components/schemas/Dependence"
          description: How the assets were joined.
        horizonDays:
          type: integer
          format: int32
          description: Trading days simulated.
        paths:
          type: integer
          format: int32
          description: Paths simulated.
        residuals:
          allOf:
          - $ref: "#/components/schemas/DependenceFit"
          description: The joint law of the autoregressions' residuals.
        seed:
          type: integer
          format: int64
          description: The seed used.
      required:
      - assets
      - dependence
      - horizonDays
      - paths
      - residuals
      - seed
    VarianceGammaModel:
      type: object
      description: "Variance Gamma: the log price is a Brownian motion with drift,\
        \ run on a gamma clock. The asset has a finite mean only while nu (theta +\
        \ sigma^2 / 2) is below 1."
      properties:
        nu:
          type: number
          format: double
          description: "Variance of the clock after one year, in years; 0 gives Black-Scholes."
          maximum: 100
          minimum: 0
        sigma:
          type: number
          format: double
          description: "Volatility of the motion, a decimal per square root of a year."
          maximum: 5
          minimum: 0
        theta:
          type: number
          format: double
          description: "Drift of the motion, a decimal per year; below zero it skews\
            \ returns to the left."
          maximum: 10
          minimum: -10
        type:
          type: string
          default: VARIANCE_GAMMA
          description: Always VARIANCE_GAMMA.
          enum:
          - VARIANCE_GAMMA
      required:
      - nu
      - sigma
      - theta
      - type
    VarianceOption:
      type: object
      description: "Pays 10,000 N max(V - K^2, 0) for a call, or 10,000 N max(K^2\
        \ - V, 0) for a put, on realised variance V. With an exercise date it is an\
        \ option on the forward variance swap: it pays on that date, and V is the\
        \ variance then expected."
      properties:
        adjustForDividends:
          type: boolean
          description: Whether each return is measured from the previous close less
            the dividends gone ex since; default false.
          nullable: true
        annualizationFactor:
          type: number
          format: double
          description: "Periods in a year. Default 252 for a 1D calendar, and the\
            \ periods per year of a UNIFORM schedule; required otherwise."
          maximum: 10000000
          minimum: 0.01
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        disruptedDates:
          type: array
          description: "Observation dates to drop, keeping the divisor; neither the\
            \ first nor the last."
          items:
            type: string
            format: date
          maxItems: 10000
          nullable: true
        exerciseDate:
          type: string
          format: date
          description: "For an option on the forward swap, when it is exercised and\
            \ paid, as a date; at or before the schedule's start."
          nullable: true
        exerciseYears:
          type: number
          format: double
          description: The same in years (ACT/365F) from the valuation date; not with
            exerciseDate.
          maximum: 100
          minimum: -100
          nullable: true
        expectedReturns:
          type: integer
          format: int32
          description: Number of returns that the sum is divided by; default the schedule's
            periods. Required when a CALENDAR schedule starts before the valuation
            date.
          maximum: 100000
          minimum: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        optionType:
          allOf:
          - $ref: "#/components/schemas/OptionType"
          description: Call or put.
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        returnType:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/ReturnType"
          - type: string
            enum:
            - null
            nullable: true
          description: How each return is measured; default LOG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: VARIANCE_OPTION
          description: Always VARIANCE_OPTION.
          enum:
          - VARIANCE_OPTION
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
        varianceNotional:
          type: number
          format: double
          description: "N, in currency per variance point (0.0001)."
          maximum: 1000000000000000
          minimum: 0.000000001
          nullable: true
        varianceStrike:
          type: number
          format: double
          description: "Strike as a variance, K squared: 0.04 is a volatility of 20%."
          maximum: 25
          minimum: 0
          nullable: true
        vegaNotional:
          type: number
          format: double
          description: "Currency per volatility point, which makes N = vegaNotional\
            \ / (200 K); or give varianceNotional."
          maximum: 1000000000000000
          minimum: 0.000000001
          nullable: true
        volatilityStrike:
          type: number
          format: double
          description: "Strike K as a volatility, a decimal: 0.2 is 20%. Give this\
            \ or varianceStrike."
          maximum: 5
          minimum: 0
          nullable: true
      required:
      - optionType
      - schedule
      - type
    VarianceQuantile:
      type: object
      description: A quantile of simulated realised variance.
      properties:
        probability:
          type: number
          format: double
          description: "Share of the paths that end below it: 0.01, 0.05, 0.25, 0.5,\
            \ 0.75, 0.95 or 0.99."
        variance:
          type: number
          format: double
          description: "Per year: 0.04 is a volatility of 20%."
      required:
      - probability
      - variance
    VarianceSwap:
      type: object
      description: "Pays 10,000 N (min(V, c^2 K^2) - K^2) on realised variance V,\
        \ with variance notional N and cap multiple c."
      properties:
        adjustForDividends:
          type: boolean
          description: Whether each return is measured from the previous close less
            the dividends gone ex since; default false.
          nullable: true
        annualizationFactor:
          type: number
          format: double
          description: "Periods in a year. Default 252 for a 1D calendar, and the\
            \ periods per year of a UNIFORM schedule; required otherwise."
          maximum: 10000000
          minimum: 0.01
          nullable: true
        capMultiple:
          type: number
          format: double
          description: "Cap on realised volatility, as a multiple of the volatility\
            \ strike, such as 2.5; default none."
          maximum: 100
          minimum: 1
          nullable: true
        corridor:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Corridor"
          - type: object
            enum:
            - null
            nullable: true
          description: Counts only returns in a range of prices.
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        disruptedDates:
          type: array
          description: "Observation dates to drop, keeping the divisor; neither the\
            \ first nor the last."
          items:
            type: string
            format: date
          maxItems: 10000
          nullable: true
        expectedReturns:
          type: integer
          format: int32
          description: Number of returns that the sum is divided by; default the schedule's
            periods. Required when a CALENDAR schedule starts before the valuation
            date.
          maximum: 100000
          minimum: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        gammaWeighted:
          type: boolean
          description: Whether each squared return is weighted by its closing price
            over the initial level; default false.
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        knockOut:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/KnockOut"
          - type: object
            enum:
            - null
            nullable: true
          description: Ends the accrual when a price leaves a range.
          nullable: true
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        returnType:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/ReturnType"
          - type: string
            enum:
            - null
            nullable: true
          description: How each return is measured; default LOG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: VARIANCE_SWAP
          description: Always VARIANCE_SWAP.
          enum:
          - VARIANCE_SWAP
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
        varianceNotional:
          type: number
          format: double
          description: "N, in currency per variance point (0.0001)."
          maximum: 1000000000000000
          minimum: 0.000000001
          nullable: true
        varianceStrike:
          type: number
          format: double
          description: "Strike as a variance, K squared: 0.04 is a volatility of 20%."
          maximum: 25
          minimum: 0
          nullable: true
        vegaNotional:
          type: number
          format: double
          description: "Currency per volatility point, which makes N = vegaNotional\
            \ / (200 K); or give varianceNotional."
          maximum: 1000000000000000
          minimum: 0.000000001
          nullable: true
        volatilityStrike:
          type: number
          format: double
          description: "Strike K as a volatility, a decimal: 0.2 is 20%. Give this\
            \ or varianceStrike."
          maximum: 5
          minimum: 0
          nullable: true
      required:
      - schedule
      - type
    VarianceSwapQuote:
      type: object
      description: "The desk's mark of a fresh, continuously sampled variance swap.\
        \ Give expiryDate or expiryYears."
      properties:
        expiryDate:
          type: string
          format: date
          description: "Its end, as a date."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "Its end, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        volatilityStrike:
          type: number
          format: double
          description: "Its fair strike, a decimal per square root of a calendar year."
          maximum: 5
          minimum: 0.001
      required:
      - volatilityStrike
    VgSatoModel:
      type: object
      description: "The Sato process of Variance Gamma (VGSSD): increments are independent,\
        \ and the log return to the time t has the law of t^gamma times a one-year\
        \ Variance Gamma return. It prices only up to the time at which nu (theta\
        \ t^gamma + sigma^2 t^(2 gamma) / 2) reaches 1, after which the asset has\
        \ an infinite mean."
      properties:
        gamma:
          type: number
          format: double
          description: "Exponent of time, from 0.01 to 2; at 0.5 variance grows in\
            \ proportion to time."
          maximum: 2
          minimum: 0.01
        nu:
          type: number
          format: double
          description: Variance of the one-year law's gamma clock.
          maximum: 100
          minimum: 0
        sigma:
          type: number
          format: double
          description: "Volatility of the one-year law, a decimal."
          maximum: 5
          minimum: 0
        theta:
          type: number
          format: double
          description: "Drift of the one-year law, a decimal; below zero it skews\
            \ returns to the left."
          maximum: 10
          minimum: -10
        type:
          type: string
          default: VG_SATO
          description: Always VG_SATO.
          enum:
          - VG_SATO
      required:
      - gamma
      - nu
      - sigma
      - theta
      - type
    VixFuture:
      type: object
      description: "Pays notional times (VIX - strike). It is margined daily, so its\
        \ value is not discounted."
      properties:
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        expiryDate:
          type: string
          format: date
          description: "Final settlement, as a date. Give this or expiryYears."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "Final settlement, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "The final settlement value, in index points, for a contract\
            \ that expires on the valuation date; default the model's index."
          maximum: 500
          minimum: 0
          nullable: true
        notional:
          type: number
          format: double
          description: Currency per index point.
          maximum: 1000000000000000
          minimum: 0.000000001
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        strike:
          type: number
          format: double
          description: "The traded price, in index points: 22 is a volatility of 22%."
          maximum: 500
          minimum: 0
        type:
          type: string
          default: VIX_FUTURE
          description: Always VIX_FUTURE.
          enum:
          - VIX_FUTURE
        underlying:
          type: string
          description: Name of the equity index in the market; may be left out when
            the market has only one asset.
          maxLength: 200
          minLength: 1
          nullable: true
      required:
      - notional
      - strike
      - type
    VixOption:
      type: object
      description: "Pays notional times max(VIX - strike, 0) for a call, or max(strike\
        \ - VIX, 0) for a put, at expiry."
      properties:
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        expiryDate:
          type: string
          format: date
          description: "Final settlement, as a date. Give this or expiryYears."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "Final settlement, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "The final settlement value, in index points, for a contract\
            \ that expires on the valuation date; default the model's index."
          maximum: 500
          minimum: 0
          nullable: true
        notional:
          type: number
          format: double
          description: Currency per index point.
          maximum: 1000000000000000
          minimum: 0.000000001
        optionType:
          allOf:
          - $ref: "#/components/schemas/OptionType"
          description: Call or put.
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        strike:
          type: number
          format: double
          description: "In index points: 22 is a volatility of 22%."
          maximum: 500
          minimum: 0
        type:
          type: string
          default: VIX_OPTION
          description: Always VIX_OPTION.
          enum:
          - VIX_OPTION
        underlying:
          type: string
          description: Name of the equity index in the market; may be left out when
            the market has only one asset.
          maxLength: 200
          minLength: 1
          nullable: true
      required:
      - notional
      - optionType
      - strike
      - type
    VolatilityAverageSwap:
      type: object
      description: "Pays 100 vegaNotional (A - K). On a CONTINUOUS schedule A is the\
        \ time average of the volatility. Otherwise it is sqrt(pi annualizationFactor\
        \ / 2) times the sum of the absolute simple returns, over expectedReturns."
      properties:
        adjustForDividends:
          type: boolean
          description: Whether each return is measured from the previous close less
            the dividends gone ex since; default false.
          nullable: true
        annualizationFactor:
          type: number
          format: double
          description: "Periods in a year. Default 252 for a 1D calendar, and the\
            \ periods per year of a UNIFORM schedule; required otherwise."
          maximum: 10000000
          minimum: 0.01
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        disruptedDates:
          type: array
          description: "Observation dates to drop, keeping the divisor; neither the\
            \ first nor the last."
          items:
            type: string
            format: date
          maxItems: 10000
          nullable: true
        expectedReturns:
          type: integer
          format: int32
          description: Number of returns that the sum is divided by; default the schedule's
            periods. Required when a CALENDAR schedule starts before the valuation
            date.
          maximum: 100000
          minimum: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: VOLATILITY_AVERAGE_SWAP
          description: Always VOLATILITY_AVERAGE_SWAP.
          enum:
          - VOLATILITY_AVERAGE_SWAP
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
        vegaNotional:
          type: number
          format: double
          description: Currency per volatility point (0.01).
          maximum: 1000000000000000
          minimum: 0.000000001
        volatilityStrike:
          type: number
          format: double
          description: "Strike K, a decimal: 0.2 is 20%."
          maximum: 5
          minimum: 0
      required:
      - schedule
      - type
      - vegaNotional
      - volatilityStrike
    VolatilityIndexContract:
      description: "A future or an option on a volatility index such as VIX: 100 times\
        \ the volatility that the log contract implies over 30 days."
      discriminator:
        mapping:
          VIX_FUTURE: "#/components/schemas/VixFuture"
          VIX_OPTION: "#/components/schemas/VixOption"
        propertyName: type
      oneOf:
      - $ref: "#/components/schemas/VixFuture"
      - $ref: "#/components/schemas/VixOption"
    VolatilityIndexFit:
      type: object
      description: How well a model matches an asset's VIX futures and options.
      properties:
        excluded:
          type: array
          description: "The other options, with the reasons."
          items:
            $ref: "#/components/schemas/ExcludedQuote"
        futures:
          type: array
          description: By expiry.
          items:
            $ref: "#/components/schemas/FittedFuture"
        futuresRmse:
          type: number
          format: double
          description: "Root of the mean squared miss of the futures, in index points."
        quotes:
          type: array
          description: "The usable options, by expiry and then strike, with strikes\
            \ and prices in index points."
          items:
            $ref: "#/components/schemas/FittedQuote"
        volatilityRmse:
          type: number
          format: double
          description: "The same for the options' Black volatilities, each counted\
            \ with its weight; a decimal. The market's are against its future and\
            \ the model's against its own. Absent if no option has weight."
        withinSpread:
          type: number
          format: double
          description: "The share of the usable options with a bid and an ask that\
            \ the model prices between them, whatever their weights; absent if there\
            \ are none."
      required:
      - excluded
      - futures
      - futuresRmse
      - quotes
    VolatilityIndexFuture:
      type: object
      description: One VIX future. Give expiryDate or expiryYears.
      properties:
        expiryDate:
          type: string
          format: date
          description: "Final settlement, as a date."
          nullable: true
        expiryYears:
          type: number
          format: double
          description: "Final settlement, in years (ACT/365F) from the valuation date."
          maximum: 100
          minimum: -100
          nullable: true
        price:
          type: number
          format: double
          description: "In index points, as listed: 20 is a volatility of 20%; at\
            \ least 1."
          maximum: 500
          minimum: 1
      required:
      - price
    VolatilityIndexPriceRequest:
      type: object
      description: "One contract to price, with its market and model."
      properties:
        contract:
          allOf:
          - $ref: "#/components/schemas/VolatilityIndexContract"
          description: What to price.
        greekEstimator:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekEstimator"
          - type: string
            enum:
            - null
            nullable: true
          description: How to estimate them; default AUTO. One that works on paths
            makes method AUTO mean MONTE_CARLO.
          nullable: true
        greekUnits:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/GreekUnits"
          - type: string
            enum:
            - null
            nullable: true
          description: The size of the move that each Greek is stated for; default
            PLAIN.
          nullable: true
        greeks:
          type: array
          description: "The sensitivities wanted, each named once."
          items:
            $ref: "#/components/schemas/GreekName"
          nullable: true
        id:
          type: string
          description: "The caller's name for the trade, which the answer repeats."
          maxLength: 200
          minLength: 1
          nullable: true
        market:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Market"
          - type: object
            enum:
            - null
            nullable: true
          description: Everything observed at the valuation time.
          nullable: true
        marketId:
          type: string
          description: "A stored market, in place of market."
          maxLength: 200
          minLength: 1
          nullable: true
        method:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/MethodSpec"
          - type: object
            enum:
            - null
            nullable: true
          description: How to compute the price; default AUTO.
          nullable: true
        model:
          allOf:
          - $ref: "#/components/schemas/ModelSpec"
          description: How the underlyings move.
        smileDynamics:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/SmileDynamics"
          - type: string
            enum:
            - null
            nullable: true
          description: "What quotes keep when a spot moves, in Greeks and scenarios;\
            \ default STICKY_STRIKE. Only a model that reads quotes obeys it."
          nullable: true
        solve:
          type: object
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Solve"
          - type: object
            enum:
            - null
            nullable: true
          description: A term to solve for; the answer is then at its solution.
          nullable: true
        strikeLadder:
          type: array
          description: "Other strikes to price the position at, each in the unit of\
            \ the contract's own strike."
          items:
            type: number
            format: double
          maxItems: 1000
          nullable: true
      required:
      - contract
      - model
    VolatilityIndexQuotes:
      type: object
      description: "The market in an asset's 30-day volatility index, such as the\
        \ VIX."
      properties:
        futures:
          type: array
          description: One for each expiry.
          items:
            $ref: "#/components/schemas/VolatilityIndexFuture"
          maxItems: 2000
          minItems: 1
        quotes:
          type: array
          description: "Options on the index, with strikes and prices in index points\
            \ and volatilities against the future of their expiry."
          items:
            $ref: "#/components/schemas/Quote"
          maxItems: 50000
          nullable: true
      required:
      - futures
    VolatilityOfVolatility:
      type: object
      description: "One point of a volatility-of-volatility curve (Drimus 5.4). It\
        \ concerns the at-the-money option that expires at the model's periodYears,\
        \ on the forward variance swap that starts then."
      properties:
        tenorYears:
          type: number
          format: double
          description: "Length of that swap, in years."
          maximum: 100
          minimum: 0.001
        volatility:
          type: number
          format: double
          description: "Half the option's Black volatility, a decimal; 0.8 is 80%."
          maximum: 10
          minimum: 0.01
      required:
      - tenorYears
      - volatility
    VolatilityOption:
      type: object
      description: "Pays 100 vegaNotional max(sqrt(V) - K, 0) for a call, or 100 vegaNotional\
        \ max(K - sqrt(V), 0) for a put, on realised variance V."
      properties:
        adjustForDividends:
          type: boolean
          description: Whether each return is measured from the previous close less
            the dividends gone ex since; default false.
          nullable: true
        annualizationFactor:
          type: number
          format: double
          description: "Periods in a year. Default 252 for a 1D calendar, and the\
            \ periods per year of a UNIFORM schedule; required otherwise."
          maximum: 10000000
          minimum: 0.01
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        disruptedDates:
          type: array
          description: "Observation dates to drop, keeping the divisor; neither the\
            \ first nor the last."
          items:
            type: string
            format: date
          maxItems: 10000
          nullable: true
        expectedReturns:
          type: integer
          format: int32
          description: Number of returns that the sum is divided by; default the schedule's
            periods. Required when a CALENDAR schedule starts before the valuation
            date.
          maximum: 100000
          minimum: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        optionType:
          allOf:
          - $ref: "#/components/schemas/OptionType"
          description: Call or put.
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        returnType:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/ReturnType"
          - type: string
            enum:
            - null
            nullable: true
          description: How each return is measured; default LOG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: VOLATILITY_OPTION
          description: Always VOLATILITY_OPTION.
          enum:
          - VOLATILITY_OPTION
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
        varianceStrike:
          type: number
          format: double
          description: "Strike as a variance, K squared: 0.04 is a volatility of 20%."
          maximum: 25
          minimum: 0
          nullable: true
        vegaNotional:
          type: number
          format: double
          description: Currency per volatility point (0.01).
          maximum: 1000000000000000
          minimum: 0.000000001
        volatilityStrike:
          type: number
          format: double
          description: "Strike K as a volatility, a decimal: 0.2 is 20%. Give this\
            \ or varianceStrike."
          maximum: 5
          minimum: 0
          nullable: true
      required:
      - optionType
      - schedule
      - type
      - vegaNotional
    VolatilitySwap:
      type: object
      description: "Pays 100 vegaNotional (min(sqrt(V), c K) - K) on realised variance\
        \ V, with cap multiple c."
      properties:
        adjustForDividends:
          type: boolean
          description: Whether each return is measured from the previous close less
            the dividends gone ex since; default false.
          nullable: true
        annualizationFactor:
          type: number
          format: double
          description: "Periods in a year. Default 252 for a 1D calendar, and the\
            \ periods per year of a UNIFORM schedule; required otherwise."
          maximum: 10000000
          minimum: 0.01
          nullable: true
        capMultiple:
          type: number
          format: double
          description: "Cap on realised volatility, as a multiple of the volatility\
            \ strike, such as 2.5; default none."
          maximum: 100
          minimum: 1
          nullable: true
        currency:
          type: string
          description: "Currency of the payment, required on a foreign asset: the\
            \ market's makes a quanto, and the assets' own a plain foreign trade."
          maxLength: 200
          minLength: 1
          nullable: true
        disruptedDates:
          type: array
          description: "Observation dates to drop, keeping the divisor; neither the\
            \ first nor the last."
          items:
            type: string
            format: date
          maxItems: 10000
          nullable: true
        expectedReturns:
          type: integer
          format: int32
          description: Number of returns that the sum is divided by; default the schedule's
            periods. Required when a CALENDAR schedule starts before the valuation
            date.
          maximum: 100000
          minimum: 1
          nullable: true
        finalLevel:
          type: number
          format: double
          description: "Price in currency that replaces the last observation's fixing,\
            \ such as a settlement price."
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        initialLevel:
          type: number
          format: double
          description: Price in currency that replaces the first observation's fixing.
          maximum: 1000000000000000
          minimum: 0.000000000001
          nullable: true
        paymentDate:
          type: string
          format: date
          description: "When it pays, as a date; default the last observation. A payment\
            \ due on the valuation date still counts."
          nullable: true
        paymentLagDays:
          type: integer
          format: int32
          description: "Open days from an observation to its payment, on a CALENDAR\
            \ schedule; not with paymentDate or paymentYears."
          maximum: 260
          minimum: 0
          nullable: true
        paymentYears:
          type: number
          format: double
          description: "When it pays, in years (ACT/365F) from the valuation date;\
            \ not with paymentDate."
          maximum: 100
          minimum: -100
          nullable: true
        position:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/Position"
          - type: string
            enum:
            - null
            nullable: true
          description: The side held; default LONG.
          nullable: true
        returnType:
          type: string
          anyOf:
          - allOf:
            - $ref: "#/components/schemas/ReturnType"
          - type: string
            enum:
            - null
            nullable: true
          description: How each return is measured; default LOG.
          nullable: true
        schedule:
          allOf:
          - $ref: "#/components/schemas/Schedule"
          description: When the contract observes.
        type:
          type: string
          default: VOLATILITY_SWAP
          description: Always VOLATILITY_SWAP.
          enum:
          - VOLATILITY_SWAP
        underlying:
          type: string
          description: Name of the asset in the market; may be left out when the market
            has only one.
          maxLength: 200
          minLength: 1
          nullable: true
        varianceStrike:
          type: number
          format: double
          description: "Strike as a variance, K squared: 0.04 is a volatility of 20%."
          maximum: 25
          minimum: 0
          nullable: true
        vegaNotional:
          type: number
          format: double
          description: Currency per volatility point (0.01).
          maximum: 1000000000000000
          minimum: 0.000000001
        volatilityStrike:
          type: number
          format: double
          description: "Strike K as a volatility, a decimal: 0.2 is 20%. Give this\
            \ or varianceStrike."
          maximum: 5
          minimum: 0
          nullable: true
      required:
      - schedule
      - type
      - vegaNotional
  securitySchemes:
    bearer:
      bearerFormat: JWT
      description: An OAuth2 access token. Required on every route where the service
        is set up with an issuer or a key.
      scheme: bearer
      type: http
