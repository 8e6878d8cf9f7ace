# Only types are generated. The messages are encoded from the .proto files at run time.
version: v2
clean: true
plugins:
  - local: protoc-gen-ts_proto
    out: src/generated
    strategy: all
    opt:
      - onlyTypes=true
      - snakeToCamel=false
      - lowerCaseServiceMethods=true
      - useAsyncIterable=true
      - useOptionals=messages
      - useReadonlyTypes=true
      - exportCommonSymbols=false
      - annotateFilesWithVersion=false
      - Mgoogle/protobuf/descriptor.proto=unused
      - Mgoogle/protobuf/struct.proto=unused
      - Mtarmac/v1/options.proto=unused
