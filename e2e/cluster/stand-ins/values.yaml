valkey:
  image: &image { repository: localhost/tarmac-stand-ins, tag: dev, pullPolicy: Never }
minio:
  image: *image
