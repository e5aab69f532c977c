!> First P arrivals in a layered crust: the earlier of the direct wave and the head waves.
module travel_times
   use arithmetic, only: sp
   use crusts, only: crust_t, point_t
   use direct_waves, only: ray_t, lanes, trace_bundle, is_shadowed, shadowed_ray
   use geometry, only: degrees_per_radian
   implicit none(type, external)
   private
   public :: receivers_t, ray_t, receivers_at, first_arrivals, take_off_deg, true_take_off_deg

   !> The stations of an event, with their legs to each refractor, which do not depend on the source.
   type :: receivers_t
      type(point_t), allocatable :: points(:)
      real(sp), allocatable, private :: leg_time_s(:, :), leg_reach_km(:, :)
   end type receivers_t

contains

   pure function receivers_at(crust, depth_km) result(receivers)
      type(crust_t), intent(in) :: crust
      real(sp), intent(in) :: depth_km(:)
      type(receivers_t) :: receivers

      integer :: i, m

      allocate (receivers%points(size(depth_km)))
      allocate (receivers%leg_time_s(size(depth_km), 2:crust%layers), &
         receivers%leg_reach_km(size(depth_km), 2:crust%layers))
      do i = 1, size(depth_km)
         receivers%points(i) = crust%point_at(depth_km(i))
         do m = 2, crust%layers
            call crust%leg(receivers%points(i), m, receivers%leg_time_s(i, m), receivers%leg_reach_km(i, m))
         end do
      end do
   end function receivers_at

   pure subroutine first_arrivals(crust, receivers, source_depth_km, distance_km, rays)
      type(crust_t), intent(in) :: crust
      type(receivers_t), intent(in) :: receivers
      real(sp), intent(in) :: source_depth_km
      real(sp), intent(in), contiguous :: distance_km(:)  !! at least 0.01
      type(ray_t), intent(out), contiguous :: rays(:)

      type(point_t) :: source
      integer :: m

      source = crust%point_at(source_depth_km)
      call trace_direct_waves(crust, receivers%points, source, distance_km, rays)
      do m = source%layer + 1, crust%layers
         if (crust%refracts(source%layer, m)) call prefer_head_wave(crust, receivers, source, m, distance_km, rays)
      end do
   end subroutine first_arrivals

   pure subroutine trace_direct_waves(crust, stations, source, distance_km, rays)
      type(crust_t), intent(in) :: crust
      type(point_t), intent(in), contiguous :: stations(:)
      type(point_t), intent(in) :: source
      real(sp), intent(in), contiguous :: distance_km(:)
      type(ray_t), intent(out), contiguous :: rays(:)

      type(point_t) :: bundle_stations(lanes)
      real(sp) :: bundle_km(lanes)
      type(ray_t) :: bundle_rays(lanes)
      integer :: members(lanes), filled, i, lane

      filled = 0
      do i = 1, size(stations)
         if (stations(i)%layer == source%layer) then
            rays(i) = straight_ray(crust%speed_km_s(source%layer), source%depth_km, stations(i)%depth_km, distance_km(i))
         else if (is_shadowed(crust, source, stations(i), distance_km(i))) then
            rays(i) = shadowed_ray(crust, source, stations(i), distance_km(i))
         else
            filled = filled + 1
            members(filled) = i
         end if
         if (filled == lanes .or. (filled > 0 .and. i == size(stations))) then
            do lane = 1, lanes
               bundle_stations(lane) = stations(members(min(lane, filled)))
               bundle_km(lane) = distance_km(members(min(lane, filled)))
            end do
            call trace_bundle(crust, source, bundle_stations, bundle_km, bundle_rays)
            do lane = 1, filled
               rays(members(lane)) = bundle_rays(lane)
            end do
            filled = 0
         end if
      end do
   end subroutine trace_direct_waves

   pure function straight_ray(speed_km_s, source_km, station_km, distance_km) result(ray)
      real(sp), intent(in) :: speed_km_s, source_km, station_km, distance_km
      type(ray_t) :: ray

      real(sp) :: height_km, length_km

      height_km = max(abs(source_km - station_km), 0.01)
      length_km = sqrt(height_km**2 + distance_km**2)
      ray = ray_t(length_km/speed_km_s, distance_km/(speed_km_s*length_km), &
         height_km/(speed_km_s*length_km)*merge(1.0, -1.0, source_km > station_km), distance_km/length_km)
   end function straight_ray

   !> Replaces each ray by the wave along the top of layer `m` where that exists and is strictly earlier.
   pure subroutine prefer_head_wave(crust, receivers, source, m, distance_km, rays)
      type(crust_t), intent(in) :: crust
      type(receivers_t), intent(in) :: receivers
      type(point_t), intent(in) :: source
      integer, intent(in) :: m
      real(sp), intent(in), contiguous :: distance_km(:)
      type(ray_t), intent(inout), contiguous :: rays(:)

      real(sp) :: source_time_s, source_reach_km, critical_km
      type(ray_t) :: head
      integer :: i

      call crust%leg(source, m, source_time_s, source_reach_km)
      associate (v => crust%speed_km_s, f => source%layer)
         head = ray_t(0.0, 1/v(m), -crust%contrast_km_s(f, m)/(v(m)*v(f)), -v(f)/v(m))
         do i = 1, size(rays)
            critical_km = source_reach_km + receivers%leg_reach_km(i, m)
            if (.not. critical_km <= distance_km(i)) cycle
            head%time_s = receivers%leg_time_s(i, m) + source_time_s + (distance_km(i) - critical_km)/v(m)
            if (head%time_s < rays(i)%time_s) rays(i) = head
         end do
      end associate
   end subroutine prefer_head_wave

   !> The classic angle from the downward vertical: above 90 for every direct wave, even one that leaves downward.
   elemental real(sp) function take_off_deg(ray)
      type(ray_t), intent(in) :: ray

      real(sp) :: angle_deg

      angle_deg = asin(max(-1.0, min(ray%sine, 1.0)))*degrees_per_radian
      if (angle_deg < 0) angle_deg = angle_deg + 180
      take_off_deg = 180 - angle_deg
   end function take_off_deg

   !> The physical angle, which differs for the direct wave to a station below the source.
   pure real(sp) function true_take_off_deg(crust, source_depth_km, station, ray)
      type(crust_t), intent(in) :: crust
      real(sp), intent(in) :: source_depth_km
      type(point_t), intent(in) :: station
      type(ray_t), intent(in) :: ray

      type(point_t) :: source

      true_take_off_deg = take_off_deg(ray)
      if (ray%sine < 0 .or. source_depth_km > station%depth_km) return
      source = crust%point_at(source_depth_km)
      true_take_off_deg = degrees_per_radian* &
         asin(min(ray%sine*crust%speed_km_s(source%layer)/crust%speed_km_s(station%layer), 1.0))
   end function true_take_off_deg

end module travel_times
